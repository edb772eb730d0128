package org.irpft.api;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Chooses actions through one episode, on one thread. It may carry what it learns from step to step. */
@FunctionalInterface
public interface Planner<S, A> {
    /**
     * Chooses an action. A planner returns one even when the deadline has passed or its thread is interrupted.
     *
     * @param random the only source of randomness that it may use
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

    /** Tells the planner which action was really taken. It need not be the one that it chose. */
    default void advance(A action) {}

    /** Why its answers on this problem may mislead, and what would help. A study shows them before its first episode. */
    default List<String> warnings() {
        return List.of();
    }
}
