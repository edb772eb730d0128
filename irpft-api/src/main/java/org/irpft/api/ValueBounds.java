package org.irpft.api;

/**
 * A lower and an upper bound on the optimal value V*(b) of a belief, for planners such as {@code despot} and {@code adaops}.
 * V* is the expected discounted sum of state rewards over an infinite horizon. Every state of a belief that a planner passes is
 * non-terminal and has a positive weight.
 */
public interface ValueBounds<S> {
    /** Returns a finite number that is at most V*(b), such as the expected return of some policy. */
    double lower(Belief<S> belief);

    /** Returns a finite number that is at least V*(b). */
    double upper(Belief<S> belief);

    /**
     * Does the work that is needed only once for a problem, such as solving it offline. A planner calls this method from
     * {@link Planner#prepare}. The bounds must also work if this method is never called.
     *
     * @since 0.3.0
     */
    default void prepare(SetUp setUp) {}
}
