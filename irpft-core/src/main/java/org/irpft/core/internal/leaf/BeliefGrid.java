package org.irpft.core.internal.leaf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.internal.Model;
import org.irpft.core.parts.BeliefKey;

/**
 * Aggregates beliefs into cells by their mean and their standard deviation. This is the default key
 * of the rollout memory.
 *
 * <p>On each axis, the base width of a cell is the resolution times the root mean square
 * displacement of one step. Standard deviations above the base width are rounded to the base width
 * times a power of two, and the cells of such beliefs are wider by the same power of two. The cells
 * of an angle divide the circle evenly. Categories have no distance, so the probability of each
 * combination of categories is rounded instead.
 */
final class BeliefGrid<S> implements BeliefKey<S> {
    private static final int SCALE_DRAWS = 256;
    private static final double PROBABILITY_LEVELS = 5;
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Coordinates<S> coordinates;
    private final double[] inverseWidths;
    private final double[] position;
    private final double[] means;
    private final Coordinates.Kind[] kinds;
    private final boolean plain;

    private BeliefGrid(Coordinates<S> coordinates, double[] inverseWidths) {
        this.coordinates = coordinates;
        this.inverseWidths = inverseWidths;
        position = new double[inverseWidths.length];
        means = new double[inverseWidths.length];
        kinds = IntStream.range(0, means.length).mapToObj(coordinates::kindOf).toArray(Coordinates.Kind[]::new);
        plain = AxisNoise.isPlain(coordinates);
    }

    /**
     * Creates a grid whose scale on each axis is measured from steps of the policy at the belief.
     * On an axis that does not move, the scale is the belief's standard deviation.
     */
    static <S, A> BeliefGrid<S> measure(
            Pomdp<S, A, ?> problem,
            Policy<S, A> policy,
            Belief<S> belief,
            double resolution,
            UniformRandomProvider random) {
        Coordinates<S> coordinates = problem.coordinates().orElseThrow();
        double[] mean = belief.mean(coordinates);
        double[] moves = new double[mean.length];
        double[] variances = new double[mean.length];
        for (int draw = 0; draw < SCALE_DRAWS; draw++) {
            S state = belief.sample(random);
            double[] from = coordinates.toArray(state);
            double[] to = coordinates.toArray(Model.nextState(problem, state, policy.action(belief, random), random));
            for (int axis = 0; axis < mean.length; axis++) {
                moves[axis] += Math.pow(coordinates.kindOf(axis).difference(to[axis], from[axis]), 2) / SCALE_DRAWS;
                variances[axis] +=
                        Math.pow(coordinates.kindOf(axis).difference(from[axis], mean[axis]), 2) / SCALE_DRAWS;
            }
        }
        double[] inverseWidths = new double[mean.length];
        for (int axis = 0; axis < mean.length; axis++) {
            // The threshold keeps the rounding error in the mean of a constant from counting as
            // variance.
            boolean varies = variances[axis] > 1e-20 * mean[axis] * mean[axis];
            double squaredScale = moves[axis] > 0 ? moves[axis] : varies ? variances[axis] : 1;
            inverseWidths[axis] = 1 / (resolution * Math.sqrt(squaredScale));
        }
        return new BeliefGrid<>(coordinates, inverseWidths);
    }

    @Override
    public long cellOf(Belief<S> belief) {
        Arrays.fill(means, 0);
        double variance = 0;
        double seen = 0;
        double[] centre = plain ? means : belief.mean(coordinates);
        Map<Long, Double> categories = plain ? Map.of() : new HashMap<>();
        for (int i = 0; i < belief.size(); i++) {
            coordinates.read(belief.state(i), position);
            double weight = belief.weight(i);
            if (!plain) {
                categories.merge(unroll(centre), weight, Double::sum);
            }
            seen += weight;
            double share = weight / seen;
            for (int axis = 0; axis < means.length; axis++) {
                double gap = position[axis] * inverseWidths[axis] - means[axis];
                means[axis] += share * gap;
                variance += weight * (1 - share) * gap * gap;
            }
        }
        // The integer nearest to log₂ of the standard deviation in base widths, and at least 0.
        int level = (Math.getExponent(Math.max(1, variance / means.length)) + 1) / 2;
        long hash = level + 1L;
        for (int axis = 0; axis < means.length; axis++) {
            hash = Long.rotateLeft(hash * HASH_MULTIPLIER, 31) + index(axis, level);
        }
        for (Map.Entry<Long, Double> category : categories.entrySet()) {
            hash += category.getKey()
                    * Math.round(PROBABILITY_LEVELS * Math.asin(Math.sqrt(Math.min(1, category.getValue()))));
        }
        return hash * HASH_MULTIPLIER;
    }

    /**
     * Shifts the angles of {@code position} to within π of the centre's angles, sets its categories
     * to 0, and returns a hash of those categories.
     */
    private long unroll(double[] centre) {
        long hash = 1;
        for (int axis = 0; axis < kinds.length; axis++) {
            if (kinds[axis] == Coordinates.Kind.CATEGORY) {
                hash = Long.rotateLeft((hash + Double.hashCode(position[axis] + 0.0)) * HASH_MULTIPLIER, 31);
                position[axis] = 0;
            } else if (kinds[axis] == Coordinates.Kind.ANGLE) {
                position[axis] = centre[axis] + kinds[axis].difference(position[axis], centre[axis]);
            }
        }
        return hash;
    }

    private long index(int axis, int level) {
        double cells = Math.scalb(means[axis], -level);
        if (kinds[axis] != Coordinates.Kind.ANGLE) {
            return Math.round(cells);
        }
        double turn = Math.scalb(2 * Math.PI * inverseWidths[axis], -level);
        long whole = Math.max(1, Math.round(turn));
        return Math.floorMod(Math.round(cells * (double) whole / turn), whole);
    }
}
