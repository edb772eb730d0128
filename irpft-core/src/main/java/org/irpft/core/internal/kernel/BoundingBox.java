package org.irpft.core.internal.kernel;

/**
 * The bounding box of a {@link WeightedPoints}, on up to three axes. An axis that the point set lacks has the
 * bounds 0.
 */
final class BoundingBox {
    final double[] low = new double[3];
    final double[] high = new double[3];

    BoundingBox(WeightedPoints cloud) {
        for (int axis = 0; axis < cloud.axes.length; axis++) {
            double[] values = cloud.axes[axis];
            double least = values[0];
            double most = values[0];
            for (int i = 1; i < cloud.size; i++) {
                least = Math.min(least, values[i]);
                most = Math.max(most, values[i]);
            }
            low[axis] = least;
            high[axis] = most;
        }
    }

    /** Returns the length of the longest side, or NaN if a coordinate is NaN. */
    double longestSide() {
        return Math.max(high[0] - low[0], Math.max(high[1] - low[1], high[2] - low[2]));
    }

    boolean isNear(WeightedPoints cloud, int index, double reach) {
        for (int axis = 0; axis < cloud.axes.length; axis++) {
            double value = cloud.axes[axis][index];
            if (value < low[axis] - reach || value > high[axis] + reach) {
                return false;
            }
        }
        return true;
    }
}
