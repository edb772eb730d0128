package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;

/** Supplies particles when an agent's filter is depleted. */
@FunctionalInterface
public interface Recovery<S, A, O> {
    /** Draws a state that could have followed the action and given the observation. The filter then weights it by the observation. */
    S draw(Belief<S> prior, A action, O observation, UniformRandomProvider random);

    /**
     * The filter counts as depleted when no live particle has a log likelihood above this. Override it for a sensor
     * whose density is never exactly zero.
     */
    default double leastLogLikelihood() {
        return Double.NEGATIVE_INFINITY;
    }
}
