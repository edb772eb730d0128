package org.irpft.core.internal.key;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.toolkit.Capabilities;
import org.jspecify.annotations.Nullable;

/**
 * Aggregates beliefs into cells whose width follows the belief's standard deviation.
 *
 * <p>On each continuous axis, s² is the belief's variance plus the variance of one step's transition noise. The key
 * rounds s to a power of two, and the mean to a multiple of the resolution times the rounded s. An axis with s = 0 is
 * compared exactly. On a categorical axis, the probability p of each value is rounded as arcsin √p, whose sampling
 * error does not depend on p.
 */
public final class MomentKey<S> implements BeliefKey<S> {
    /**
     * With continuous actions no position is reached twice, so an axis without noise uses this share of a typical step
     * in place of the noise.
     */
    private static final double LEAST_SHARE_OF_STEP = 0.1;

    private static final double PROBABILITY_LEVELS = 9;

    private static final int EXACT_BITS = 20;
    /**
     * A belief with a lower kurtosis counts as bimodal. Two equal modes have a kurtosis of 1, and a uniform belief has
     * 1.8.
     */
    private static final double TWO_MODES_BELOW = 1.2;

    private final Pomdp<S, ?, ?> problem;
    private final @Nullable Coordinates<S> coordinates;
    private final StateParts.Leftover[] leftovers;
    private final Coordinates.Kind[] kinds;
    private final double[] floors;
    private final double[] units;
    private final double resolution;
    private final double[] position;
    private final CategoryProbabilities probabilities = new CategoryProbabilities();
    private double[][] columns = new double[0][];
    private double[] weights = new double[0];

    public MomentKey(Pomdp<S, ?, ?> problem, double resolution) {
        Survey<S> survey = Survey.of(problem);
        this.problem = problem;
        this.resolution = resolution;
        coordinates = problem.coordinates().orElse(null);
        position = new double[coordinates == null ? 0 : coordinates.dimension()];
        leftovers = StateParts.leftOut(survey.states(), coordinates).stream()
                .filter(part -> !survey.onlyMarksEnds(part.value()))
                .toArray(StateParts.Leftover[]::new);
        kinds = new Coordinates.Kind[position.length + leftovers.length];
        Arrays.setAll(
                kinds,
                axis -> axis < position.length
                        ? requireNonNull(coordinates).kindOf(axis)
                        : leftovers[axis - position.length].isReal()
                                ? Coordinates.Kind.REAL
                                : Coordinates.Kind.CATEGORY);
        floors = new double[kinds.length];
        units = new double[kinds.length];
        measure(survey, Capabilities.hasFiniteActions(problem) ? 0 : LEAST_SHARE_OF_STEP);
    }

    /** Returns a key with the same settings that has seen no belief yet. */
    public MomentKey<S> unusedCopy() {
        return new MomentKey<>(problem, resolution);
    }

    private void measure(Survey<S> survey, double leastShareOfStep) {
        double[] noise = new double[kinds.length];
        double[] steps = new double[kinds.length];
        for (Survey.Move<S> move : survey.moves()) {
            read(Belief.of(List.of(move.from(), move.to(), move.otherwise())));
            for (int axis = 0; axis < kinds.length; axis++) {
                noise[axis] += Math.pow(kinds[axis].difference(columns[axis][2], columns[axis][1]), 2)
                        / (2 * survey.moves().size());
                steps[axis] += Math.pow(kinds[axis].difference(columns[axis][1], columns[axis][0]), 2)
                        / survey.moves().size();
            }
        }
        for (int axis = 0; axis < kinds.length; axis++) {
            floors[axis] = Math.max(noise[axis], leastShareOfStep * leastShareOfStep * steps[axis]);
            // Rounding to single precision keeps the cells the same on machines whose last digits differ.
            units[axis] = (float) Math.sqrt(floors[axis] > 0 ? floors[axis] : steps[axis] > 0 ? steps[axis] : 1);
        }
    }

    private void read(Belief<S> belief) {
        int size = belief.size();
        if (weights.length < size) {
            weights = new double[size];
            columns = new double[kinds.length][size];
        }
        for (int i = 0; i < size; i++) {
            S state = belief.state(i);
            weights[i] = belief.weight(i);
            if (coordinates != null) {
                coordinates.read(state, position);
            }
            for (int axis = 0; axis < position.length; axis++) {
                columns[axis][i] = position[axis];
            }
            for (int part = 0; part < leftovers.length; part++) {
                columns[position.length + part][i] = leftovers[part].value().applyAsDouble(state);
            }
        }
    }

    @Override
    public long cellOf(Belief<S> belief) {
        read(belief);

        long cell = 0;
        for (int axis = 0; axis < kinds.length; axis++) {
            cell = StableHash.mix(cell
                    + (kinds[axis] == Coordinates.Kind.CATEGORY
                            ? category(columns[axis], belief.size())
                            : line(axis, belief.size())));
        }
        return cell;
    }

    private long category(double[] values, int size) {
        probabilities.count(values, weights, size);

        return probabilities.hash(PROBABILITY_LEVELS / resolution);
    }

    private long line(int axis, int size) {
        double[] values = columns[axis];
        boolean isAngle = kinds[axis] == Coordinates.Kind.ANGLE;
        double origin = values[0];
        double offset = 0;
        for (int i = 0; i < size; i++) {
            values[i] = isAngle ? Coordinates.Kind.ANGLE.difference(values[i], origin) : values[i] - origin;
            offset += weights[i] * values[i];
        }
        double variance = 0;
        double fourth = 0;
        for (int i = 0; i < size; i++) {
            double square = (values[i] - offset) * (values[i] - offset);
            variance += weights[i] * square;
            fourth += weights[i] * square * square;
        }
        if (!Double.isFinite(origin + variance)) {
            throw new ModelException("Coordinates.read gave a number that is not finite on axis " + axis);
        }
        // The whole number nearest to log₂(s / unit) − ¼.
        int level = Math.max(
                -EXACT_BITS,
                Math.getExponent((variance + floors[axis]) * Math.sqrt(2) / (units[axis] * units[axis])) >> 1);
        double width = resolution * Math.scalb(units[axis], level);
        boolean twoModes = variance > 16 * floors[axis] && fourth < TWO_MODES_BELOW * variance * variance;

        return 1000L * index(origin + offset, width, isAngle) + 2L * level + (twoModes ? 1 : 0);
    }

    /**
     * Returns the index of the mean's cell. For an angle, the width is adjusted so that the cells cover the circle
     * exactly.
     */
    private static long index(double mean, double width, boolean isAngle) {
        if (!isAngle) {
            return Math.round(mean / width);
        }
        long cells = Math.max(1, Math.round(2 * Math.PI / width));
        return Math.floorMod(Math.round(mean * (double) cells / (2 * Math.PI)), cells);
    }
}
