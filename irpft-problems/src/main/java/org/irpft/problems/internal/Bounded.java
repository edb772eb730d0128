package org.irpft.problems.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Normal;

/** Draws that stay in an interval. */
public final class Bounded {
    private static final int MOST_DRAWS = 100;

    private Bounded() {}

    /** A normal draw, repeated until it is inside; a uniform one if that is too seldom. */
    public static double normal(
            double mean, double deviation, double least, double most, UniformRandomProvider random) {
        for (int i = 0; i < MOST_DRAWS; i++) {
            double value = Normal.sample(mean, deviation, random);
            if (value >= least && value <= most) {
                return value;
            }
        }
        return random.nextDouble(least, most);
    }
}
