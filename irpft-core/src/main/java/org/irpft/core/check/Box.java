package org.irpft.core.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An axis-aligned box: one interval on each axis. */
final class Box {
    private static final int AXES_COMPARED = 8;
    private static final int SLICES = 4;
    /**
     * An empty interval that is longer than this fraction of the box's side counts as a hole in the
     * support.
     */
    private static final double WIDEST_GAP = 0.05;

    private final double[] low;
    private final double[] high;

    private Box(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    static Box betweenQuantiles(List<double[]> points, double from, double to) {
        int dimension = points.get(0).length;
        Box box = new Box(new double[dimension], new double[dimension]);
        for (int axis = 0; axis < dimension; axis++) {
            double[] sorted = sorted(points, axis);
            box.low[axis] = sorted[(int) (from * sorted.length)];
            box.high[axis] = sorted[(int) (to * sorted.length)];
        }
        return box;
    }

    private static double[] sorted(List<double[]> points, int axis) {
        return points.stream().mapToDouble(point -> point[axis]).sorted().toArray();
    }

    boolean contains(double[] point) {
        for (int axis = 0; axis < low.length; axis++) {
            if (point[axis] < low[axis] || point[axis] > high[axis]) {
                return false;
            }
        }
        return true;
    }

    double logVolume() {
        return IntStream.range(0, low.length)
                .mapToDouble(axis -> Math.log(high[axis] - low[axis]))
                .sum();
    }

    /**
     * Returns the lower and the upper half of the box along each of the first {@link
     * #AXES_COMPARED} axes.
     */
    List<Box> halves() {
        List<Box> halves = new ArrayList<>();
        for (int axis = 0; axis < Math.min(AXES_COMPARED, low.length); axis++) {
            Box lower = new Box(low, high.clone());
            Box upper = new Box(low.clone(), high);
            lower.high[axis] = (low[axis] + high[axis]) / 2;
            upper.low[axis] = lower.high[axis];
            halves.addAll(List.of(lower, upper));
        }
        return halves;
    }

    /**
     * Returns whether the points fill the box: there is no long gap along any axis, and no empty
     * cell in a coarse grid over a pair of axes.
     */
    boolean isFilledBy(List<double[]> points) {
        List<double[]> inside = points.stream().filter(this::contains).toList();
        for (int axis = 0; axis < low.length; axis++) {
            double previous = low[axis];
            for (double value : sorted(inside, axis)) {
                if (value - previous > WIDEST_GAP * (high[axis] - low[axis])) {
                    return false;
                }
                previous = value;
            }
            for (int other = Math.max(0, axis - AXES_COMPARED); other < axis; other++) {
                BitSet cells = new BitSet();
                for (double[] point : inside) {
                    cells.set(SLICES * slice(point, axis) + slice(point, other));
                }
                if (cells.cardinality() < SLICES * SLICES) {
                    return false;
                }
            }
        }
        return !inside.isEmpty();
    }

    private int slice(double[] point, int axis) {
        return Math.min(SLICES - 1, (int) (SLICES * (point[axis] - low[axis]) / (high[axis] - low[axis])));
    }

    @Override
    public String toString() {
        return IntStream.range(0, low.length)
                .mapToObj(axis -> String.format(Locale.ROOT, "[%.4g, %.4g]", low[axis], high[axis]))
                .collect(Collectors.joining(" x "));
    }
}
