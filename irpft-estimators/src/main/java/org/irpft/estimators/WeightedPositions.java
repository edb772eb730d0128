package org.irpft.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;

/**
 * The coordinates and weights of a belief's particles, without the particles of negligible weight.
 * Not thread-safe.
 */
final class WeightedPositions<S> {
    private static final double NEGLIGIBLE_WEIGHT = 1e-32;

    /**
     * The number of axes that are not categories. The indices of {@link #covariance} count only
     * these axes.
     */
    final int dimension;

    double[][] positions = new double[0][];
    double[] weights = new double[0];
    int size;

    private final Coordinates<S> coordinates;
    private final int[] continuousAxes;
    private final int[] angles;
    private final int[] categories;

    /**
     * The total weight of each combination of categories, stored at the index of the combination's
     * first particle.
     */
    private double[] groupWeights = new double[0];

    private double[][] deviations = new double[0][];

    WeightedPositions(Coordinates<S> coordinates) {
        this.coordinates = coordinates;
        continuousAxes = axesWhere(kind -> kind != Coordinates.Kind.CATEGORY);
        angles = axesWhere(kind -> kind == Coordinates.Kind.ANGLE);
        categories = axesWhere(kind -> kind == Coordinates.Kind.CATEGORY);
        dimension = continuousAxes.length;
    }

    private int[] axesWhere(Predicate<Coordinates.Kind> wanted) {
        return IntStream.range(0, coordinates.dimension())
                .filter(axis -> wanted.test(coordinates.kindOf(axis)))
                .toArray();
    }

    void read(Belief<S> belief) {
        if (weights.length < belief.size()) {
            positions = new double[belief.size()][coordinates.dimension()];
            weights = new double[belief.size()];
        }
        size = 0;
        for (int i = 0; i < belief.size(); i++) {
            weights[size] = belief.weight(i);
            if (weights[size] >= NEGLIGIBLE_WEIGHT) {
                coordinates.read(belief.state(i), positions[size++]);
            }
        }
        if (angles.length + categories.length > 0) {
            group();
        }
    }

    double effectiveSize() {
        return 1 / sumOfSquares(weights);
    }

    /**
     * Returns the effective number of combinations of categories, 1 / ΣW², where W is the total
     * weight of a combination.
     */
    double effectiveGroups() {
        return categories.length == 0 ? 1 : 1 / sumOfSquares(groupWeights);
    }

    private double sumOfSquares(double[] values) {
        double squares = 0;
        for (int i = 0; i < size; i++) {
            squares += values[i] * values[i];
        }
        return squares;
    }

    /**
     * Computes each particle's offset from the mean of the particles with the same categories. A
     * particle that is alone in its group is compared with the overall mean.
     */
    private void group() {
        Map<List<Double>, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            double[] position = positions[i];
            members.computeIfAbsent(
                            Arrays.stream(categories)
                                    .mapToObj(axis -> position[axis] + 0.0)
                                    .toList(),
                            key -> new ArrayList<>())
                    .add(i);
        }
        groupWeights = new double[size];
        deviations = new double[size][];
        double[] overall = meanOf(IntStream.range(0, size).boxed().toList());
        for (List<Integer> group : members.values()) {
            double[] mean = group.size() == 1 || members.size() == 1 ? overall : meanOf(group);
            for (int i : group) {
                groupWeights[group.get(0)] += weights[i];
                deviations[i] = new double[mean.length];
                for (int axis : continuousAxes) {
                    deviations[i][axis] = coordinates.kindOf(axis).difference(positions[i][axis], mean[axis]);
                }
            }
        }
    }

    private double[] meanOf(List<Integer> members) {
        Belief<Integer> part = Belief.weighted(
                members, members.stream().mapToDouble(i -> weights[i]).toArray());
        double[] mean = new double[coordinates.dimension()];
        for (int axis : continuousAxes) {
            ToDoubleFunction<Integer> value = i -> positions[i][axis];
            mean[axis] = coordinates.kindOf(axis) == Coordinates.Kind.ANGLE
                    ? part.mean(Coordinates.ofAngle("", value))[0]
                    : part.expectation(value);
        }
        return mean;
    }

    /**
     * Returns an entry of the weighted population covariance. Two passes avoid the loss of
     * precision for particles far from the origin.
     */
    double covariance(int row, int column) {
        int axis = continuousAxes[row];
        int other = continuousAxes[column];
        boolean plain = angles.length + categories.length == 0;
        double[][] values = plain ? positions : deviations;
        double mean = plain ? mean(axis) : 0;
        double otherMean = other == axis || !plain ? mean : mean(other);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * (values[i][axis] - mean) * (values[i][other] - otherMean);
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
