package org.irpft.api;

/**
 * One step of a true episode, as a {@link Metric} sees it. The states are those of the true world, and the beliefs are
 * those of the agent.
 *
 * @since 0.3.0
 */
public interface EpisodeStep<S, A, O> {
    /** Returns t, the number of earlier steps in the episode. */
    int index();

    /** Returns the true state s before the step. */
    S state();

    /** Returns the action a. */
    A action();

    /** Returns the true state s′ after the step. */
    S next();

    /** Returns the observation o. */
    O observation();

    /** Returns whether s′ is terminal. It is false for the last step of an episode that reaches the limit on steps. */
    boolean isTerminal();

    /** Returns the world's reward for this step, undiscounted. */
    double reward();

    /** Returns the agent's belief reward r(b, a, b′), including any entropy terms. */
    double beliefReward();

    /** Returns γᵗ, the factor by which this step is discounted. */
    double discounting();

    /** Returns the belief b in which the agent chose the action. */
    Belief<S> prior();

    /** Returns the belief b′ after the observation. A terminal step updates no belief, so there this is {@link #prior}. */
    Belief<S> belief();
}
