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

/** The coordinates of a belief's particles, without those of negligible weight. Working memory for one thread. */
final class WeightedPositions<S> {
    private static final double NEGLIGIBLE_WEIGHT = 1e-32;

    /** The number of axes that are not categories. {@link #covariance} counts those alone. */
    final int dimension;

    double[][] positions = new double[0][];
    double[] weights = new double[0];
    int size;

    private final Coordinates<S> coordinates;
    private final int[] spreadAxes;
    private final int[] angles;
    private final int[] categories;

    /** The weight of each combination of categories, at the index of its first particle. */
    private double[] groupWeights = new double[0];

    private double[][] deviations = new double[0][];

    WeightedPositions(Coordinates<S> coordinates) {
        this.coordinates = coordinates;
        spreadAxes = axesWhere(kind -> kind != Coordinates.Kind.CATEGORY);
        angles = axesWhere(kind -> kind == Coordinates.Kind.ANGLE);
        categories = axesWhere(kind -> kind == Coordinates.Kind.CATEGORY);
        dimension = spreadAxes.length;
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

    /** The effective number of combinations of categories. */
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

    /** Finds how far each particle is from the mean of those with its categories. One that is alone is set against all. */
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
                for (int axis : spreadAxes) {
                    deviations[i][axis] = coordinates.kindOf(axis).difference(positions[i][axis], mean[axis]);
                }
            }
        }
    }

    private double[] meanOf(List<Integer> members) {
        Belief<Integer> part = Belief.weighted(
                members, members.stream().mapToDouble(i -> weights[i]).toArray());
        double[] mean = new double[coordinates.dimension()];
        for (int axis : spreadAxes) {
            ToDoubleFunction<Integer> value = i -> positions[i][axis];
            mean[axis] = coordinates.kindOf(axis) == Coordinates.Kind.ANGLE
                    ? part.mean(Coordinates.ofAngle("", value))[0]
                    : part.expectation(value);
        }
        return mean;
    }

    /** The weighted population covariance, in two passes so that a cloud far from the origin loses no digits. */
    double covariance(int row, int column) {
        int axis = spreadAxes[row];
        int other = spreadAxes[column];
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
