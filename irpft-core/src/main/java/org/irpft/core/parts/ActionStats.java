package org.irpft.core.parts;

/**
 * The statistics of an action that a search has tried at a node. The parts of a search, such as
 * {@link Selection} and {@link Backup}, receive these statistics.
 *
 * <p>An instance is a live view, and is valid only during the call that receives it.
 */
public interface ActionStats<A> {
    /** Returns the action. */
    A action();

    /** Returns Q(b, a), the current estimate of the action's value. */
    double value();

    /** Returns n, the number of visits of the action, which is at least 1. */
    long visits();

    /**
     * Returns the variance of the returns that were backed up through the action. The variance is 0
     * after a single visit.
     */
    double variance();

    /**
     * Returns 1 / √n. The built-in searches cache this number, because most selection rules need
     * it.
     */
    default double inverseRootVisits() {
        return 1 / Math.sqrt((double) visits());
    }
}
