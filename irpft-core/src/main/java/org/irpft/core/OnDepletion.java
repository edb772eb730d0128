package org.irpft.core;

import org.irpft.api.Recovery;

/**
 * What an agent's particle filter does on particle depletion, which occurs when no non-terminal
 * particle is consistent with an observation.
 */
public enum OnDepletion {
    /**
     * Counts the depletion, and continues with the first of these sources that yields a
     * non-terminal particle:
     *
     * <ol>
     *   <li>draws from the problem's {@link Recovery};
     *   <li>up to ten new propagations of the previous belief;
     *   <li>draws from the initial belief, propagated through all the actions taken so far;
     *   <li>a propagation of the previous belief;
     *   <li>the draws of source 3;
     *   <li>the previous belief, unchanged.
     * </ol>
     *
     * <p>The particles of the first three sources are weighted by the observation. The last three
     * sources ignore the observation.
     */
    RECOVER,
    /** Throws a {@link DepletionException}, and leaves the belief unchanged. */
    FAIL
}
