package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.irpft.api.internal.AxisNoise;

/**
 * Samples and densities of the univariate normal distribution, for writing transition and
 * observation models. In every method, {@code deviation} is the standard deviation σ, not the
 * variance. For several dimensions, see {@link Gaussian}.
 */
public final class Normal {
    private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private Normal() {}

    /** Draws a value from N(mean, σ²). */
    public static double sample(double mean, double deviation, UniformRandomProvider random) {
        return mean + deviation * ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    /**
     * Returns ln N(x; mean, σ²) = −(x − mean)² / (2σ²) − ln σ − ½ ln 2π. The standard deviation
     * must be positive.
     */
    public static double logDensity(double x, double mean, double deviation) {
        double z = (x - mean) / deviation;
        return -0.5 * z * z - Logarithm.of(deviation) - HALF_LOG_TWO_PI;
    }

    /**
     * Returns the log density of the wrapped normal distribution, ln Σₖ N(angle + 2πk; mean, σ²),
     * where k runs over the integers. All arguments are in radians, and the standard deviation must
     * be positive.
     */
    public static double logWrappedDensity(double angle, double mean, double deviation) {
        double gap = Coordinates.Kind.ANGLE.difference(angle, mean);
        double others = 0;
        // Adds the terms that lie whole turns away in both directions, each divided by the nearest
        // term.
        for (double turn = 2 * Math.PI;
                turn - Math.abs(gap) < Math.abs(gap) + AxisNoise.REACH * deviation;
                turn += 2 * Math.PI) {
            others += Math.exp(-turn * (turn / 2 + gap) / (deviation * deviation))
                    + Math.exp(-turn * (turn / 2 - gap) / (deviation * deviation));
        }
        return logDensity(gap, 0, deviation) + (others == 0 ? 0 : Math.log1p(others));
    }
}
