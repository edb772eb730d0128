package org.irpft.experiments.internal.episode;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;

/**
 * Tests, on the transitions of random play, that a problem's reward is the mean of its observation reward. Otherwise the
 * planners would maximise another reward than the episodes pay.
 */
final class ObservationRewardCheck {
    private static final int WALKS = 20;
    private static final int STEPS = 10;
    private static final int DRAWS = 2000;

    /** A suspect transition is tested again with this many draws, so that a rare observation is not missed. */
    private static final int CONFIRMING_DRAWS = 2_000_000;

    private static final double STANDARD_ERRORS = 6;
    private static final double ROUNDING = 1e-6;

    /** Confirming is slow, so a problem with rare rewards on every transition is not confirmed on all of them. */
    private static final int MOST_CONFIRMED = 10;

    private record Estimate(double mean, double standardError) {
        boolean contradicts(double stated) {
            return Math.abs(mean - stated)
                    > STANDARD_ERRORS * standardError + ROUNDING * Math.abs(stated) + Double.MIN_NORMAL;
        }
    }

    private ObservationRewardCheck() {}

    /** Returns the problem, or throws a {@link ModelException} that shows a transition on which the two rewards disagree. */
    static <S, A, O> Pomdp<S, A, O> require(Pomdp<S, A, O> problem) {
        if (problem.observationReward().isEmpty()) {
            return problem;
        }
        UniformRandomProvider random = Streams.of(0);
        int confirmed = 0;
        for (int walk = 0; walk < WALKS; walk++) {
            S state = Model.initialState(problem, random);
            for (int step = 0; step < STEPS && !problem.isTerminal(state); step++) {
                A action = problem.actions().sample(Belief.certain(state), random);
                S next = Model.nextState(problem, state, action, random);
                double stated = Model.reward(problem, state, action, next);
                if (estimate(problem, state, action, next, DRAWS, random).contradicts(stated)
                        && confirmed++ < MOST_CONFIRMED) {
                    Estimate precise = estimate(problem, state, action, next, CONFIRMING_DRAWS, random);
                    if (precise.contradicts(stated)) {
                        throw new ModelException(
                                "reward must be the mean of observationReward over the observation, but it is "
                                        + stated + " where that mean is about " + (float) precise.mean()
                                        + ": for the state "
                                        + Text.show(state) + ", the action " + Text.show(action)
                                        + " and the next state " + Text.show(next));
                    }
                }
                state = next;
            }
        }
        return problem;
    }

    /** Uses Welford's recurrence, which gives a constant reward exactly. */
    private static <S, A, O> Estimate estimate(
            Pomdp<S, A, O> problem, S state, A action, S next, int draws, UniformRandomProvider random) {
        double mean = 0;
        double squares = 0;
        for (int count = 1; count <= draws; count++) {
            double reward =
                    Model.paidReward(problem, state, action, next, Model.observe(problem, action, next, random));
            double deviation = reward - mean;
            mean += deviation / count;
            squares += deviation * (reward - mean);
        }
        return new Estimate(mean, Math.sqrt(squares) / draws);
    }
}
