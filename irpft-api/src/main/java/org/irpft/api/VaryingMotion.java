package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.AxisNoise;

/**
 * A transition model with additive Gaussian noise whose covariance depends on the state: x' = f(s,
 * a) + ε, with ε ~ N(0, Σ(s, a)). An example is a vehicle whose noise depends on its heading.
 *
 * <p>Return an instance from {@link Pomdp#transitionDensity}. Sums of its densities over pairs of
 * particles are several times faster than those of a plain {@link TransitionDensity}.
 *
 * <p>On an angle axis, the noise wraps around the circle. A category axis has no noise, so ε has
 * one dimension for each axis that is not a category.
 */
public interface VaryingMotion<S, A> extends TransitionDensity<S, A> {
    /** Returns the coordinates to which the noise is added. */
    Coordinates<S> coordinates();

    /** Writes f(s, a), the coordinates of the next state without noise, into the array. */
    void mean(S state, A action, double[] into);

    /** Returns the distribution of the noise for the given state and action. */
    Gaussian noise(S state, A action);

    /**
     * Draws the coordinates of the next state. Call this method from {@link Pomdp#nextState}, and
     * build the next state from the result.
     */
    default double[] samplePosition(S state, A action, UniformRandomProvider random) {
        double[] mean = new double[coordinates().dimension()];
        mean(state, action, mean);
        return AxisNoise.sample(coordinates(), noise(state, action), mean, random);
    }

    @Override
    default double logDensity(S state, A action, S next) {
        double[] mean = new double[coordinates().dimension()];
        mean(state, action, mean);
        return AxisNoise.logDensity(
                coordinates(), noise(state, action), coordinates().toArray(next), mean);
    }
}
