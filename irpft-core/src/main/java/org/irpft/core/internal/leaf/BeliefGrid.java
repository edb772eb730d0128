package org.irpft.core.internal.leaf;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;

/**
 * Sorts beliefs into cells by their mean and their spread.
 *
 * <p>On each axis a cell is as wide as the resolution times the distance that one step typically covers. Spreads are
 * told apart by factors of two from that width up, and the cells of wider beliefs are wider by the same factor.
 */
final class BeliefGrid<S> {
    private static final int SCALE_DRAWS = 256;
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Coordinates<S> coordinates;
    private final double[] inverseWidths;
    private final double[] position;
    private final double[] means;

    private BeliefGrid(Coordinates<S> coordinates, double[] inverseWidths) {
        this.coordinates = coordinates;
        this.inverseWidths = inverseWidths;
        position = new double[inverseWidths.length];
        means = new double[inverseWidths.length];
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
                moves[axis] += Math.pow(to[axis] - from[axis], 2) / SCALE_DRAWS;
                spreads[axis] += Math.pow(from[axis] - mean[axis], 2) / SCALE_DRAWS;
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

    /** A 64-bit hash of the belief's cell. */
    long cellOf(Belief<S> belief) {
        Arrays.fill(means, 0);
        double variance = 0;
        double seen = 0;
        for (int i = 0; i < belief.size(); i++) {
            coordinates.read(belief.state(i), position);
            double weight = belief.weight(i);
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
        for (double mean : means) {
            hash = Long.rotateLeft(hash * HASH_MULTIPLIER, 31) + Math.round(Math.scalb(mean, -level));
        }
        return hash * HASH_MULTIPLIER;
    }
}
