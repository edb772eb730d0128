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

    /** Tells the planner which action was really taken. It need not be the one that it chose. */
    default void advance(A action) {}

    /** Why its answers on this problem may mislead, and what would help. A study shows them before its first episode. */
    default List<String> warnings() {
        return List.of();
    }
}
