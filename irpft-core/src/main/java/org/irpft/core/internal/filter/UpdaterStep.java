package org.irpft.core.internal.filter;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Correction;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link BeliefUpdater}, with its reward. It is working memory for one thread: call {@link #predict}, then
 * {@link #correct}, and then ask for the reward and the next belief.
 */
@SuppressWarnings("NullAway.Init") // The fields of a step are set by predict and correct.
final class UpdaterStep<S, A, O> implements BeliefUpdate<S, A> {
    /**
     * What some sampled transitions show.
     *
     * @param survival the fraction that did not reach a terminal state
     * @param arrival one next state, which is not terminal unless all of them are
     */
    record Transitions<S>(double meanReward, double survival, S arrival) {}

    private final Pomdp<S, A, O> problem;
    private final BeliefUpdater<S, A, O> updater;
    private final UpdateReward<S, A> reward;
    private Belief<S> prior;
    private A action;
    private Belief<S> predicted;
    private O observation;
    private Correction<S> correction;
    private UniformRandomProvider random;
    private int samples;
    private @Nullable Transitions<S> transitions;

    UpdaterStep(Objective<S, A, O> objective, BeliefUpdater<S, A, O> updater) {
        problem = objective.problem();
        this.updater = updater;
        reward = new UpdateReward<>(objective);
    }

    /**
     * Starts a step.
     *
     * @param rewardSamples the number of transitions that estimate the reward, if the filter does not compute it
     */
    void predict(Belief<S> from, A by, int rewardSamples, UniformRandomProvider source) {
        prior = from;
        action = by;
        samples = rewardSamples;
        random = source;
        transitions = null;
        predicted = requireNonNull(updater.predict(from, by, source), "BeliefUpdater.predict returned null");
    }

    /** Returns false, and takes the prediction as the posterior, if the observation is impossible. */
    boolean correct(O seen) {
        observation = seen;
        Optional<Correction<S>> corrected = updater.correct(predicted, action, seen, random);
        correction = corrected.orElseGet(() -> Correction.of(predicted, 0));
        return corrected.isPresent();
    }

    /** Samples transitions from the prior with the problem's own sampler, once in a step. */
    Transitions<S> transitions() {
        if (transitions == null) {
            double sum = 0;
            int survivors = 0;
            S arrival = null;
            for (int i = 0; i < samples; i++) {
                S state = prior.sample(random);
                S next = Model.nextState(problem, state, action, random);
                sum += Model.reward(problem, state, action, next);
                arrival = survivors == 0 ? next : arrival;
                survivors += problem.isTerminal(next) ? 0 : 1;
            }
            transitions = new Transitions<>(sum / samples, (double) survivors / samples, requireNonNull(arrival));
        }
        return transitions;
    }

    /** Returns the objective's reward for this step. */
    double reward() {
        return reward.of(this, priorEntropy(prior), reward.entropy(this));
    }

    double priorEntropy(Belief<S> belief) {
        // Asking a continuous belief for its size would make its sigma points, which costs more than the whole update.
        return reward.initialEntropy(belief, belief.isContinuous() ? 1 : belief.size());
    }

    OptionalDouble effectiveSampleSize() {
        return correction.effectiveSampleSize();
    }

    @Override
    public Belief<S> prior() {
        return prior;
    }

    @Override
    public A action() {
        return action;
    }

    @Override
    public Belief<S> propagated() {
        return predicted;
    }

    @Override
    public Belief<S> posterior() {
        return correction.posterior();
    }

    @Override
    public Belief<S> resampled() {
        return correction.posterior();
    }

    @Override
    public double logLikelihood(int index) {
        return Model.logLikelihood(problem, action, predicted.state(index), observation);
    }

    @Override
    public double logEvidence() {
        return correction.logEvidence();
    }

    @Override
    public double expectedStateReward() {
        return correction.stateReward().orElseGet(() -> transitions().meanReward());
    }
}
