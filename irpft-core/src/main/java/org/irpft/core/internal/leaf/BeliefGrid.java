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
 * Sorts beliefs into cells by their mean and their spread.
 *
 * <p>On each axis a cell is as wide as the resolution times the distance that one step typically covers. Spreads are
 * told apart by factors of two from that width up, and the cells of wider beliefs are wider by the same factor.
 * An angle's cells tile the circle. A category has no nearness, so the chance of each of its values is rounded instead.
 */
final class BeliefGrid<S> implements BeliefKey<S> {
    private static final int SCALE_DRAWS = 256;
    private static final double CHANCE_LEVELS = 5;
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

    /** Takes the scale from steps of the policy at this belief; on an axis that does not move, from the belief's spread. */
    static <S, A> BeliefGrid<S> measure(
            Pomdp<S, A, ?> problem,
            Policy<S, A> policy,
            Belief<S> belief,
            double resolution,
            UniformRandomProvider random) {
        Coordinates<S> coordinates = problem.coordinates().orElseThrow();
        double[] mean = belief.mean(coordinates);
        double[] moves = new double[mean.length];
        double[] spreads = new double[mean.length];
        for (int draw = 0; draw < SCALE_DRAWS; draw++) {
            S state = belief.sample(random);
            double[] from = coordinates.toArray(state);
            double[] to = coordinates.toArray(Model.nextState(problem, state, policy.action(belief, random), random));
            for (int axis = 0; axis < mean.length; axis++) {
                moves[axis] += Math.pow(coordinates.kindOf(axis).difference(to[axis], from[axis]), 2) / SCALE_DRAWS;
                spreads[axis] += Math.pow(coordinates.kindOf(axis).difference(from[axis], mean[axis]), 2) / SCALE_DRAWS;
            }
        }
        double[] inverseWidths = new double[mean.length];
        for (int axis = 0; axis < mean.length; axis++) {
            // The bound keeps rounding in the mean of a constant from passing for spread.
            boolean spread = spreads[axis] > 1e-20 * mean[axis] * mean[axis];
            double squaredScale = moves[axis] > 0 ? moves[axis] : spread ? spreads[axis] : 1;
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
        // The whole number nearest to log₂ of the deviation in cell widths, and at least 0.
        int level = (Math.getExponent(Math.max(1, variance / means.length)) + 1) / 2;
        long hash = level + 1L;
        for (int axis = 0; axis < means.length; axis++) {
            hash = Long.rotateLeft(hash * HASH_MULTIPLIER, 31) + index(axis, level);
        }
        for (Map.Entry<Long, Double> category : categories.entrySet()) {
            hash += category.getKey()
                    * Math.round(CHANCE_LEVELS * Math.asin(Math.sqrt(Math.min(1, category.getValue()))));
        }
        return hash * HASH_MULTIPLIER;
    }

    /** Moves the position's angles next to the centre's, and takes its categories out as a hash. */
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
