package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.AxisNoise;

/**
 * Motion with Gaussian noise whose covariance depends on the state, as that of a vehicle does on its heading. Its pairwise
 * densities are several times faster than those of a plain {@link TransitionDensity}.
 *
 * <p>The noise wraps around an angle. A category takes none, so the noise has a dimension for each other axis.
 */
public interface VaryingMotion<S, A> extends TransitionDensity<S, A> {
    /** The axes that the noise acts on. */
    Coordinates<S> coordinates();

    /** Writes the coordinates that the action leads to without noise. */
    void mean(S state, A action, double[] into);

    /** The noise of this step. */
    Gaussian noise(S state, A action);

    /** Draws the coordinates that follow, for {@link Pomdp#nextState} to make a state of. */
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
