package org.irpft.experiments.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Corrects p-values for their number. A NaN stands for a comparison that was not made, and is not counted. */
public final class PValues {
    private PValues() {}

    /** Returns the two-sided p-value of Student's t test that a difference is 0. */
    public static double ofDifference(double difference, double standardError, int degreesOfFreedom) {
        if (degreesOfFreedom < 1 || Double.isNaN(difference + standardError)) {
            return Double.NaN;
        }
        if (standardError == 0) {
            // Equal differences leave no variance to test against. The sign test needs none.
            return difference == 0 ? 1 : Math.pow(0.5, degreesOfFreedom);
        }
        return 2 * TDistribution.of(degreesOfFreedom).survivalProbability(Math.abs(difference / standardError));
    }

    /** Multiplies each of m p-values by m. */
    public static double[] bonferroni(double[] values) {
        long count = Arrays.stream(values).filter(p -> !Double.isNaN(p)).count();
        return Arrays.stream(values).map(p -> Math.min(1, (double) count * p)).toArray();
    }

    /** Multiplies the k-th smallest of m p-values by m − k + 1, and keeps their order. */
    public static double[] holm(double[] values) {
        int[] ascending = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] corrected = values.clone();
        double greatest = 0;
        for (int rank = 0; rank < ascending.length; rank++) {
            greatest = Math.max(greatest, (ascending.length - rank) * values[ascending[rank]]);
            corrected[ascending[rank]] = Math.min(1, greatest);
        }
        return corrected;
    }
}
