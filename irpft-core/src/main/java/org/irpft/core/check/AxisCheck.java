package org.irpft.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.irpft.api.Coordinates;

/** Looks for axes that behave like angles or categories but are not declared as such. */
record AxisCheck<S, A, O>(Coordinates<S> coordinates, List<Probe<S, A, O>> probes) {
    private static final int MOST_LABELS = 4;

    /**
     * The fraction of a full turn, at each end of an axis, within which a value counts as near the
     * point where an angle wraps around.
     */
    private static final double NEAR = 0.125;

    List<String> suspicions() {
        List<double[]> from =
                probes.stream().map(probe -> coordinates.toArray(probe.state())).toList();
        List<double[]> to =
                probes.stream().map(probe -> coordinates.toArray(probe.next())).toList();
        List<String> found = new ArrayList<>();
        for (int axis = 0; axis < coordinates.dimension(); axis++) {
            double[] before = column(from, axis);
            double[] after = column(to, axis);
            String name = "the axis '" + coordinates.axes().get(axis) + "' ";
            Coordinates.Kind kind = coordinates.kindOf(axis);
            long values = DoubleStream.concat(Arrays.stream(before), Arrays.stream(after))
                    .distinct()
                    .count();
            if (kind == Coordinates.Kind.REAL && values > 1 && values <= MOST_LABELS && coordinates.dimension() > 1) {
                found.add(name + "takes only " + values
                        + " values; if they are labels, declare it with Coordinates.andCategory");
            } else if (kind == Coordinates.Kind.REAL && wraps(before, after, 2 * Math.PI)) {
                found.add(name
                        + "seems to wrap around after 2 pi; if it is an angle, declare it with Coordinates.andAngle");
            } else if (kind != Coordinates.Kind.CATEGORY && wraps(before, after, 360)) {
                found.add(
                        name
                                + "seems to wrap around after 360; if it is an angle, give it in radians to Coordinates.andAngle");
            }
        }
        return found;
    }

    private static double[] column(List<double[]> positions, int axis) {
        return positions.stream().mapToDouble(position -> position[axis]).toArray();
    }

    /**
     * Returns whether the values span one full turn, and either jump between the two ends or
     * cluster at both ends.
     */
    private static boolean wraps(double[] before, double[] after, double turn) {
        DoubleSummaryStatistics span =
                DoubleStream.concat(Arrays.stream(before), Arrays.stream(after)).summaryStatistics();
        double low = span.getMin();
        double width = span.getMax() - low;
        if (width > turn * (1 + 1e-9) || width < turn * 0.97) {
            return false;
        }
        boolean gathers = Arrays.stream(after).allMatch(value -> Math.abs(value - low - turn / 2) > NEAR * turn);
        long leaps = IntStream.range(0, after.length)
                .filter(i -> Math.abs(after[i] - before[i]) > (1 - NEAR) * turn)
                .count();
        long halfway = IntStream.range(0, after.length)
                .filter(i -> Math.abs(Math.abs(after[i] - before[i]) - turn / 2) < NEAR * turn / 2)
                .count();
        return gathers || leaps > halfway;
    }
}
