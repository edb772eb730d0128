package org.irpft.api.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.irpft.api.Coordinates;

/** The weighted mean on one axis: for an angle the mean direction, and for a category the likeliest value. */
public final class AxisMean {
    private final Coordinates.Kind kind;
    private final Map<Double, Double> categories;
    private double sum;
    private double cosines;

    public AxisMean(Coordinates.Kind kind) {
        this.kind = kind;
        categories = kind == Coordinates.Kind.CATEGORY ? new TreeMap<>() : Map.of();
    }

    /** One for each axis. */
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

    /** The weights must come to 1 in the end. */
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
