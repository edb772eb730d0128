package org.irpft.api;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Chooses the actions of one episode, on one thread. A planner may keep what it learns from one step to the next. */
@FunctionalInterface
public interface Planner<S, A> {
    /**
     * Chooses an action for a belief. A planner returns an action even if the deadline has passed or its thread is
     * interrupted.
     *
     * @param random the only source of randomness that the planner may use
     */
    Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random);

    /**
     * Does the work that is needed only once for a problem, such as solving it offline. A study calls this method on each
     * new planner before its first decision, and does not count the time as planning. Wrap long work in {@link SetUp#once},
     * so that all episodes and threads share it. A planner must also work if this method is never called.
     *
     * @since 0.3.0
     */
    default void prepare(SetUp setUp) {}

    /** Tells the planner which action was really taken. That action may differ from the planner's own choice. */
    default void advance(A action) {}

    /**
     * Tells the planner which action was really taken, and what was observed after it. An agent calls this method, which by
     * default calls {@link #advance(Object)}. Override it in a planner that follows the history itself.
     *
     * @param observation a value of the problem's observation type
     * @since 0.3.0
     */
    default void advance(A action, Object observation) {
        advance(action);
    }

    /**
     * Returns the reasons why this planner's results on this problem may mislead, each with what would help. A study
     * shows them to the user.
     */
    default List<String> warnings() {
        return List.of();
    }
}
