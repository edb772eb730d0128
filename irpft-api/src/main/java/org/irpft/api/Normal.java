package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.irpft.api.internal.AxisNoise;

/** The normal distribution on the real line. Its scale is a standard deviation, not a variance. */
public final class Normal {
    private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private Normal() {}

    /** Draws one value. */
    public static double sample(double mean, double deviation, UniformRandomProvider random) {
        return mean + deviation * ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    /** The natural logarithm of the density at {@code x}. */
    public static double logDensity(double x, double mean, double deviation) {
        double z = (x - mean) / deviation;
        return -0.5 * z * z - Logarithm.of(deviation) - HALF_LOG_TWO_PI;
    }

    /** The same for an angle in radians, whose noise wraps around the circle. */
    public static double logWrappedDensity(double angle, double mean, double deviation) {
        double gap = Coordinates.Kind.ANGLE.difference(angle, mean);
        double others = 0;
        // Each further turn, either way, relative to the nearest.
        for (double turn = 2 * Math.PI;
                turn - Math.abs(gap) < Math.abs(gap) + AxisNoise.REACH * deviation;
                turn += 2 * Math.PI) {
            others += Math.exp(-turn * (turn / 2 + gap) / (deviation * deviation))
                    + Math.exp(-turn * (turn / 2 - gap) / (deviation * deviation));
        }
        return logDensity(gap, 0, deviation) + (others == 0 ? 0 : Math.log1p(others));
    }
}
