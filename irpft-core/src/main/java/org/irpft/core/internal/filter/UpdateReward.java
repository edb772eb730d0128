package org.irpft.core.internal.filter;

import org.irpft.api.Belief;
import org.irpft.api.BeliefReward;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Objective;
import org.irpft.api.internal.ContractViolation;
import org.jspecify.annotations.Nullable;

/** Computes an objective's reward r(b, a, b′), with the estimator of one thread. */
public final class UpdateReward<S, A> {
    private final Objective<S, A, ?> objective;
    private final @Nullable BeliefReward<S, A> ownReward;
    private final @Nullable EntropyEstimator<S, A> estimator;

    public UpdateReward(Objective<S, A, ?> objective) {
        this.objective = objective;
        ownReward = objective.problem().beliefReward().orElse(null);
        estimator = Filters.countsEntropy(objective) ? objective.newEstimator().orElseThrow() : null;
    }

    /** Returns whether the reward is the state reward alone, so that no estimator or belief reward sees the particles. */
    boolean paysStatesAlone() {
        return estimator == null && ownReward == null;
    }

    /** Returns the posterior's entropy. If the reward has no entropy term, it returns 0 without any work. */
    public double entropy(BeliefUpdate<S, A> update) {
        return estimator == null
                ? 0
                : finite(estimator.entropy(SupportedUpdate.of(update)), estimator, ".entropy", update);
    }

    /** Returns the reward of a particle filter's step, given the posterior's entropy. */
    public double of(FilterStep<S, A, ?> update, double entropy) {
        return of(update, update.prior().entropy(), entropy, entropy);
    }

    double of(BeliefUpdate<S, A> update, double priorEntropy, double entropy) {
        return of(update, priorEntropy, entropy, entropy);
    }

    /**
     * Returns the reward of a step into a belief whose later rewards may be known already.
     *
     * @param carriedEntropy the entropy that those later rewards started from; the information gain must end at it
     */
    double of(BeliefUpdate<S, A> update, double priorEntropy, double entropy, double carriedEntropy) {
        double reward = ownReward == null ? update.expectedStateReward() : ownReward.reward(SupportedUpdate.of(update));
        double gain = priorEntropy - objective.informationDiscount() * carriedEntropy;
        return finite(reward, null, "beliefReward", update)
                - objective.entropyWeight() * entropy
                + objective.informationGain() * gain;
    }

    private double finite(double value, @Nullable Object owner, String method, BeliefUpdate<S, A> update) {
        if (!Double.isFinite(value)) {
            throw ContractViolation.returned(
                    (owner == null ? "" : owner.getClass().getSimpleName()) + method,
                    value,
                    "a belief with the state",
                    update.prior().state(0),
                    "action",
                    update.action());
        }
        return value;
    }

    /** Attaches the entropy that the next step's information gain starts from. */
    public Particles<S> carry(Particles<S> belief, double entropy) {
        return objective.informationGain() == 0 ? belief : belief.withEntropy(entropy);
    }

    /** Attaches the starting entropy to particles that no update produced. */
    public Particles<S> start(Particles<S> belief) {
        return carry(belief, initialEntropy(belief, belief.count()));
    }

    /** Returns H(b), or 0 without any work if the reward has no information gain. */
    double initialEntropy(Belief<S> belief, int particles) {
        if (estimator == null || objective.informationGain() == 0) {
            return 0;
        }
        double entropy = estimator.initialEntropy(belief, particles);
        if (!Double.isFinite(entropy)) {
            throw ContractViolation.returned("initialEntropy", entropy, "a belief with the state", belief.state(0));
        }
        return entropy;
    }
}
