package org.irpft.api.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.ModelException;

/**
 * Gaussian noise on coordinates. The noise wraps around on an angle axis, and is not applied to a
 * category axis.
 */
public final class AxisNoise {
    /**
     * The number of standard deviations beyond which a Gaussian density is too small to change a
     * sum of doubles.
     */
    public static final double REACH = 9;

    private AxisNoise() {}

    /** Returns whether every axis is real, so that there are no angles and no categories. */
    public static boolean isPlain(Coordinates<?> coordinates) {
        for (int axis = coordinates.dimension() - 1; axis >= 0; axis--) {
            if (coordinates.kindOf(axis) != Coordinates.Kind.REAL) {
                return false;
            }
        }
        return true;
    }

    /** Returns the indices of the axes that are not categories, in order. */
    public static int[] noisyAxes(Coordinates<?> coordinates) {
        return IntStream.range(0, coordinates.dimension())
                .filter(axis -> coordinates.kindOf(axis) != Coordinates.Kind.CATEGORY)
                .toArray();
    }

    /**
     * Returns the end of an error message if the dimension of the noise does not match the
     * coordinates.
     */
    public static Optional<String> misfit(Coordinates<?> coordinates, Gaussian noise) {
        int noisy = noisyAxes(coordinates).length;
        return noise.dimension() == noisy
                ? Optional.empty()
                : Optional.of(noise.dimension() + " dimensions, but the coordinates are " + coordinates.axes()
                        + (noisy == coordinates.dimension()
                                ? ""
                                : "; a category takes no noise, so it needs " + noisy));
    }

    /** Returns the marginal standard deviation of one dimension of the noise. */
    public static double deviation(Gaussian noise, int row) {
        double variance = 0;
        for (int column = 0; column <= row; column++) {
            variance += noise.factor(row, column) * noise.factor(row, column);
        }
        return Math.sqrt(variance);
    }

    /** Draws a point around the mean. The point's angles are from −π to π. */
    public static double[] sample(
            Coordinates<?> coordinates, Gaussian noise, double[] mean, UniformRandomProvider random) {
        if (isPlain(coordinates)) {
            return noise.sample(mean, random);
        }
        int[] axes = fittingAxes(coordinates, noise);
        double[] offsets = noise.sample(new double[axes.length], random);
        double[] point = mean.clone();
        for (int row = 0; row < axes.length; row++) {
            point[axes[row]] = coordinates.kindOf(axes[row]).difference(mean[axes[row]] + offsets[row], 0);
        }
        return point;
    }

    public static double logDensity(Coordinates<?> coordinates, Gaussian noise, double[] point, double[] mean) {
        if (isPlain(coordinates)) {
            return noise.logDensity(point, mean);
        }
        for (int axis = 0; axis < mean.length; axis++) {
            if (coordinates.kindOf(axis) == Coordinates.Kind.CATEGORY && point[axis] != mean[axis]) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        int[] axes = fittingAxes(coordinates, noise);
        double[] gaps = new double[axes.length];
        Arrays.setAll(gaps, row -> coordinates.kindOf(axes[row]).difference(point[axes[row]], mean[axes[row]]));
        return overTurns(coordinates, noise, axes, gaps, 0);
    }

    /**
     * Returns the log density, summed over the whole turns that each angle from the given row
     * onward may have made.
     */
    private static double overTurns(Coordinates<?> coordinates, Gaussian noise, int[] axes, double[] gaps, int row) {
        if (row == axes.length) {
            return noise.logDensity(gaps, new double[gaps.length]);
        }
        int turns = coordinates.kindOf(axes[row]) == Coordinates.Kind.ANGLE
                ? (int) ((Math.PI + REACH * deviation(noise, row)) / (2 * Math.PI))
                : 0;
        double nearest = gaps[row];
        LogSum sum = new LogSum();
        for (int turn = -turns; turn <= turns; turn++) {
            gaps[row] = nearest + 2 * Math.PI * turn;
            sum.add(overTurns(coordinates, noise, axes, gaps, row + 1));
        }
        gaps[row] = nearest;
        return sum.value();
    }

    private static int[] fittingAxes(Coordinates<?> coordinates, Gaussian noise) {
        int[] axes = noisyAxes(coordinates);
        if (axes.length != noise.dimension()) {
            throw new ModelException(
                    "GaussianMotion.noise has " + misfit(coordinates, noise).orElseThrow());
        }
        return axes;
    }
}
