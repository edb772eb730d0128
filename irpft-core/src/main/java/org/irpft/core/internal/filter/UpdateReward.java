package org.irpft.core.internal.filter;

import org.irpft.api.BeliefReward;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Objective;
import org.irpft.api.internal.ContractViolation;
import org.jspecify.annotations.Nullable;

/** An objective's reward r(b, a, b'), with the estimator of one thread. */
public final class UpdateReward<S, A> {
    private final Objective<S, A, ?> objective;
    private final @Nullable BeliefReward<S, A> ownReward;
    private final @Nullable EntropyEstimator<S, A> estimator;

    public UpdateReward(Objective<S, A, ?> objective) {
        this.objective = objective;
        ownReward = objective.problem().beliefReward().orElse(null);
        boolean entropyCounts = objective.entropyWeight() != 0 || objective.informationGain() != 0;
        estimator = entropyCounts ? objective.newEstimator().orElseThrow() : null;
    }

    /** Whether no estimator or belief reward looks at the particles. */
    boolean paysStatesAlone() {
        return estimator == null && ownReward == null;
    }

    /** The posterior's entropy; 0, at no cost, if the objective has no use for it. */
    public double entropy(BeliefUpdate<S, A> update) {
        if (estimator == null) {
            return 0;
        }
        double entropy = estimator.entropy(update);
        if (!Double.isFinite(entropy)) {
            throw ContractViolation.returned(
                    estimator.getClass().getSimpleName() + ".entropy",
                    entropy,
                    "a belief with the state",
                    update.prior().state(0),
                    "action",
                    update.action());
        }
        return entropy;
    }

    /** The reward, given the posterior's entropy. */
    public double of(FilterStep<S, A, ?> update, double entropy) {
        return of(update, entropy, entropy);
    }

    /**
     * The reward of a step into a belief whose later rewards are already known.
     *
     * @param carriedEntropy the entropy that those rewards started from, which information gain must end at
     */
    public double of(FilterStep<S, A, ?> update, double entropy, double carriedEntropy) {
        double reward = ownReward == null ? update.expectedStateReward() : ownReward.reward(update);
        if (!Double.isFinite(reward)) {
            throw ContractViolation.returned(
                    "beliefReward",
                    reward,
                    "a belief with the state",
                    update.prior().state(0),
                    "action",
                    update.action());
        }
        double gain = update.prior().entropy() - objective.informationDiscount() * carriedEntropy;
        return reward - objective.entropyWeight() * entropy + objective.informationGain() * gain;
    }

    /** Attaches the entropy that the next step's information gain starts from. */
    public Particles<S> carry(Particles<S> belief, double entropy) {
        return objective.informationGain() == 0 ? belief : belief.withEntropy(entropy);
    }

    /** The same for a belief that no update produced. */
    public Particles<S> start(Particles<S> belief) {
        if (estimator == null || objective.informationGain() == 0) {
            return belief;
        }
        double entropy = estimator.initialEntropy(belief, belief.count());
        if (!Double.isFinite(entropy)) {
            throw ContractViolation.returned("initialEntropy", entropy, "a belief with the state", belief.state(0));
        }
        return belief.withEntropy(entropy);
    }
}
