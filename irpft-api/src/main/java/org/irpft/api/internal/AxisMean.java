package org.irpft.api.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.irpft.api.Coordinates;

/**
 * Accumulates the weighted mean on one axis. The mean of an angle is the mean direction, and the
 * mean of a category is the most probable value.
 */
public final class AxisMean {
    private final Coordinates.Kind kind;
    private final Map<Double, Double> categories;
    private double sum;
    private double cosines;

    public AxisMean(Coordinates.Kind kind) {
        this.kind = kind;
        categories = kind == Coordinates.Kind.CATEGORY ? new TreeMap<>() : Map.of();
    }

    /** Returns a new accumulator for each axis. */
    public static AxisMean[] of(Coordinates<?> coordinates) {
        AxisMean[] means = new AxisMean[coordinates.dimension()];
        Arrays.setAll(means, axis -> new AxisMean(coordinates.kindOf(axis)));
        return means;
    }

    public static void add(AxisMean[] means, double[] position, double weight) {
        for (int axis = 0; axis < means.length; axis++) {
            means[axis].add(position[axis], weight);
        }
    }

    public static double[] values(AxisMean[] means) {
        double[] values = new double[means.length];
        Arrays.setAll(values, axis -> means[axis].value());
        return values;
    }

    /** Adds a value. The weights of all the added values must sum to 1. */
    public void add(double value, double weight) {
        if (kind == Coordinates.Kind.REAL) {
            sum += weight * value;
        } else if (kind == Coordinates.Kind.ANGLE) {
            sum += weight * Math.sin(value);
            cosines += weight * Math.cos(value);
        } else {
            categories.merge(value + 0.0, weight, Double::sum);
        }
    }

    public double value() {
        return switch (kind) {
            case REAL -> sum;
            case ANGLE -> Math.atan2(sum, cosines);
            case CATEGORY ->
                Collections.max(categories.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        };
    }
}
