package org.irpft.core.internal.kernel;

import java.util.Arrays;

/**
 * Weighted points, stored as one array for each axis. There are always at least two axes, and an
 * unused axis holds zeros.
 */
public final class WeightedPoints {
    final double[][] axes;
    double[] weights = new double[0];
    int size;

    WeightedPoints(int dimension) {
        axes = new double[Math.max(2, dimension)][0];
    }

    /** Removes all the points, and makes room for {@code capacity} points. */
    void reset(int capacity) {
        size = 0;
        int length = Arithmetic.padded(capacity);
        if (weights.length < length) {
            weights = new double[length];
            Arrays.setAll(axes, axis -> new double[length]);
        }
    }

    double squaredDistance(int index, WeightedPoints other, int otherIndex) {
        double sum = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            double gap = axes[axis][index] - other.axes[axis][otherIndex];
            sum += gap * gap;
        }
        return sum;
    }

    /** Appends a point of another set. */
    void add(WeightedPoints other, int index) {
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis][size] = other.axes[axis][index];
        }
        weights[size++] = other.weights[index];
    }
}
