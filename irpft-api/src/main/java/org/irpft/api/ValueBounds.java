package org.irpft.api;

/** Bounds on the optimal value of a belief of live states, for the planners that search between two. */
public interface ValueBounds<S> {
    /** What some policy is sure to earn from here on, in expectation. */
    double lower(Belief<S> belief);

    /** What no policy can exceed. */
    double upper(Belief<S> belief);
}
