package org.irpft.experiments.internal.statistics;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The linear scale that makes the scores of different problems comparable.
 *
 * @param zero the score that becomes 0
 * @param one the score that becomes 1
 * @param zeroPlanner the index of the planner whose mean is {@code zero}
 * @param onePlanner the index of the planner whose mean is {@code one}; empty for a stated reference
 * @param isUsable whether {@code one} is a better score than {@code zero}
 */
public record ScoreScale(double zero, double one, int zeroPlanner, OptionalInt onePlanner, boolean isUsable) {
    /** Scores whose relative difference is smaller than this differ by rounding alone. */
    private static final double RESOLUTION = 1e-12;

    /**
     * Chooses the scale of a problem.
     *
     * @param means each planner's score; at least one
     * @param random the index of the random policy; without it, the worst planner is 0
     * @param reference the score that is 1; without it, the best planner is 1
     */
    public static ScoreScale of(double[] means, OptionalInt random, OptionalDouble reference, boolean higherIsBetter) {
        double sign = higherIsBetter ? 1 : -1;
        int low = random.orElseGet(() -> greatest(means, -sign));
        OptionalInt high = reference.isPresent() ? OptionalInt.empty() : OptionalInt.of(greatest(means, sign));
        double one = reference.orElseGet(() -> means[high.orElseThrow()]);
        return new ScoreScale(means[low], one, low, high, sign * (one - means[low]) > RESOLUTION * Math.abs(one));
    }

    private static int greatest(double[] means, double sign) {
        return IntStream.range(0, means.length)
                .boxed()
                .max(Comparator.comparingDouble(planner -> sign * means[planner]))
                .orElseThrow();
    }

    /** Returns (score − zero) / (one − zero), for which higher is always better. */
    public double normalised(double score) {
        return (score - zero) / (one - zero);
    }
}
