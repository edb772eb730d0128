package org.irpft.experiments.internal.tune;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Brings a problem's scores to a scale that does not depend on the problem's units: (score − origin) / unit. The unit is
 * negative if a lower score is better, so the result is always to be maximised.
 */
record ScoreScale(double origin, double unit) {
    static final ScoreScale IDENTITY = new ScoreScale(0, 1);

    /**
     * The origin is the random policy's mean. The unit is the distance from there to the reference. Without a reference, it is
     * twice the standard deviation of the pooled scores. That is about the distance between the two means where the means are
     * far apart, and it does not vanish where the starting point is no better than the random policy.
     *
     * @param random scores of the random policy
     * @param start equally many scores of the starting point
     */
    static ScoreScale of(double[] random, double[] start, OptionalDouble reference, boolean higherIsBetter) {
        double origin = Arrays.stream(random).average().orElseThrow();
        double size = reference.isPresent() && reference.getAsDouble() != origin
                ? Math.abs(reference.getAsDouble() - origin)
                : 2
                        * standardDeviation(DoubleStream.concat(Arrays.stream(random), Arrays.stream(start))
                                .toArray());
        double rounding = 1e-12 * Math.abs(origin);
        double unit = size > rounding ? size : origin != 0 ? Math.abs(origin) : 1;
        return new ScoreScale(origin, higherIsBetter ? unit : -unit);
    }

    private static double standardDeviation(double[] scores) {
        double mean = Arrays.stream(scores).average().orElseThrow();
        return Math.sqrt(Arrays.stream(scores)
                .map(score -> (score - mean) * (score - mean))
                .average()
                .orElseThrow());
    }

    double normalise(double score) {
        return (score - origin) / unit;
    }
}
