package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A source of new particles for an agent's filter after particle depletion, which occurs when no
 * non-terminal particle is consistent with the observation.
 *
 * <p>Return an instance from {@link Pomdp#recovery} if the problem can construct plausible states
 * from an observation. The filter tries this source before its generic ways to recover.
 */
@FunctionalInterface
public interface Recovery<S, A, O> {
    /**
     * Draws a state that could have followed the action and produced the observation. The filter
     * then weights the state by the likelihood of the observation.
     *
     * @param prior the belief before the action
     */
    S draw(Belief<S> prior, A action, O observation, UniformRandomProvider random);

    /**
     * Returns the threshold of depletion: the filter is depleted when no non-terminal particle has
     * a log likelihood above this value. The default is negative infinity. Override this method for
     * a sensor whose density is never exactly zero, such as a Gaussian sensor.
     */
    default double leastLogLikelihood() {
        return Double.NEGATIVE_INFINITY;
    }
}
