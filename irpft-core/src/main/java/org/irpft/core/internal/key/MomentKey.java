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
 * Cells that are as wide as their beliefs. On each axis, s² is the belief's variance plus that of one step's noise. s is
 * rounded to a power of two, and the mean to the resolution times that. An axis with s = 0 is exact. The chance p of each
 * value of a category is rounded in arcsin √p, in which the error of a sample does not depend on p.
 */
public final class MomentKey<S> implements BeliefKey<S> {
    /** Under sampled actions no place is reached twice, so an axis without noise gets this share of a step in its stead. */
    private static final double LEAST_SHARE_OF_STEP = 0.1;

    private static final double CHANCE_LEVELS = 9;

    private static final int EXACT_BITS = 20;
    /** Two equal modes have a kurtosis of 1, and a uniform belief 1.8. */
    private static final double TWO_MODES_BELOW = 1.2;

    private final Pomdp<S, ?, ?> problem;
    private final @Nullable Coordinates<S> coordinates;
    private final StateParts.Leftover[] leftovers;
    private final Coordinates.Kind[] kinds;
    private final double[] floors;
    private final double[] units;
    private final double resolution;
    private final double[] position;
    private final Chances chances = new Chances();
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
            // Single precision, so that the last digits of another machine's arithmetic move no cell.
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
        chances.count(values, weights, size);

        return chances.hash(CHANCE_LEVELS / resolution);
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

    /** The cells of an angle tile the circle. */
    private static long index(double mean, double width, boolean isAngle) {
        if (!isAngle) {
            return Math.round(mean / width);
        }
        long cells = Math.max(1, Math.round(2 * Math.PI / width));
        return Math.floorMod(Math.round(mean * (double) cells / (2 * Math.PI)), cells);
    }
}
