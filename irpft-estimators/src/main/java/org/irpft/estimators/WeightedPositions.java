package org.irpft.estimators;

import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.core.internal.kernel.Rows;

/** The coordinates of a belief's particles, without those of negligible weight. Working memory for one thread. */
final class WeightedPositions {
    final int dimension;
    double[][] positions = new double[0][];
    double[] weights = new double[0];
    int size;

    WeightedPositions(int dimension) {
        this.dimension = dimension;
    }

    <S> void read(Belief<S> belief, Coordinates<S> coordinates) {
        if (weights.length < belief.size()) {
            positions = new double[belief.size()][dimension];
            weights = new double[belief.size()];
        }
        size = 0;
        for (int i = 0; i < belief.size(); i++) {
            weights[size] = belief.weight(i);
            if (weights[size] >= Rows.NEGLIGIBLE_WEIGHT * Rows.NEGLIGIBLE_WEIGHT) {
                coordinates.read(belief.state(i), positions[size++]);
            }
        }
    }

    double effectiveSize() {
        double squares = 0;
        for (int i = 0; i < size; i++) {
            squares += weights[i] * weights[i];
        }
        return 1 / squares;
    }

    /** The weighted population covariance, in two passes so that a cloud far from the origin loses no digits. */
    double covariance(int axis, int other) {
        double mean = mean(axis);
        double otherMean = other == axis ? mean : mean(other);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * (positions[i][axis] - mean) * (positions[i][other] - otherMean);
        }
        return sum;
    }

    private double mean(int axis) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * (positions[i][axis] - positions[0][axis]);
        }
        return positions[0][axis] + sum;
    }
}
