package org.irpft.core.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sums Σⱼ wⱼ·2^(−|pᵢ − cⱼ|²) in time linear in the particles, for up to three dimensions.
 *
 * <p>A Gaussian is the convolution of two narrower ones, and the trapezoid rule gives that integral to a relative error of
 * 2e-7 on each axis. So each centre is spread onto a grid, and each point reads the grid, through a window of nodes.
 */
final class GridSum {
    /** The kernel's standard deviation, in the clouds' units. */
    static final double DEVIATION = Math.sqrt(0.5 / Math.log(2));

    /** What the windows leave out of a sum, as a share of the centres' weight. */
    static final double ABSOLUTE_ERROR = 3e-12;

    private static final int WINDOW = Arithmetic.WINDOW;
    private static final double SPACING_IN_DEVIATIONS = 0.55;
    private static final double SPACING = SPACING_IN_DEVIATIONS * DEVIATION;

    /** A centre further than this from a point has no node in common with it. */
    static final double REACH = WINDOW * SPACING;

    private static final double SQUARE = SPACING_IN_DEVIATIONS * SPACING_IN_DEVIATIONS;
    private static final double[] PROFILE = IntStream.range(0, WINDOW)
            .mapToDouble(node -> Math.exp(-SQUARE * Math.pow(node - (WINDOW - 1) / 2.0, 2)))
            .toArray();
    private static final double LEAST_ROW = 1e-12;

    /** What a particle and a node cost, in pairs of the direct sum. */
    private static final double[] PARTICLE_COST = {40, 120, 1100};

    private static final double NODE_COST = 0.3;

    private final Arithmetic arithmetic;
    private final int dimension;
    private final double[][] windows = new double[3][Arithmetic.padded(WINDOW)];
    private final int[] firstNodes = new int[3];
    private final int[] sizes = new int[3];
    private final double[] origin = new double[3];
    private final double[] row = new double[Arithmetic.padded(WINDOW)];
    private double[] grid = new double[0];

    GridSum(int dimension, Arithmetic arithmetic) {
        this.dimension = dimension;
        this.arithmetic = arithmetic;
    }

    /** In pairs of the direct sum, without the grid's nodes. */
    double cost(int points, int centres) {
        return PARTICLE_COST[dimension - 1] * (points + centres);
    }

    double cost(Bounds box, int points, int centres) {
        return cost(points, centres) + NODE_COST * layOut(box);
    }

    /** The nodes that the points read. The first axis has a window's margin, so that no row needs cutting short. */
    private int layOut(Bounds box) {
        for (int axis = 0; axis < 3; axis++) {
            int margin = axis == 0 ? WINDOW + 2 : 0;
            origin[axis] = box.low[axis] - (WINDOW / 2.0 + margin) * SPACING;
            sizes[axis] =
                    axis < dimension ? (int) ((box.high[axis] - box.low[axis]) / SPACING) + WINDOW + 3 + 2 * margin : 1;
        }
        return sizes[0] * sizes[1] * sizes[2];
    }

    /** The box holds the points, and every centre is within {@link #REACH} of it. */
    void sum(Bounds box, Cloud points, Cloud centres, double[] into) {
        int length = Arithmetic.padded(layOut(box));
        if (grid.length < length) {
            grid = new double[length];
        } else {
            Arrays.fill(grid, 0, length, 0);
        }
        for (int j = 0; j < centres.size; j++) {
            place(centres, j);
            throughWindow(true, centres.weights[j]);
        }
        double scale = Math.pow(SPACING_IN_DEVIATIONS * Math.sqrt(2 / Math.PI), dimension);
        for (int i = 0; i < points.size; i++) {
            place(points, i);
            Arrays.fill(row, 0, WINDOW, 0);
            throughWindow(false, scale);
            double sum = 0;
            for (int node = 0; node < WINDOW; node++) {
                sum += row[node] * windows[0][node];
            }
            into[i] = sum;
        }
    }

    /** Finds a particle's windows. Relative to the profile, their values are a geometric series. */
    private void place(Cloud cloud, int index) {
        for (int axis = 0; axis < dimension; axis++) {
            double at = (cloud.axes[axis][index] - origin[axis]) * (1 / SPACING) - (WINDOW - 1) / 2.0;
            double first = Math.rint(at);
            double offset = at - first;
            firstNodes[axis] = (int) first;
            double ratio = Math.exp(2 * SQUARE * offset);
            double even = Math.exp(-SQUARE * offset * (offset + WINDOW - 1));
            double odd = even * ratio;
            double[] window = windows[axis];
            for (int node = 0; node < WINDOW; node += 2) {
                window[node] = even * PROFILE[node];
                window[node + 1] = odd * PROFILE[node + 1];
                even *= ratio * ratio;
                odd *= ratio * ratio;
            }
        }
    }

    private void throughWindow(boolean spreads, double weight) {
        int lastZ = dimension > 2 ? Math.min(WINDOW, sizes[2] - firstNodes[2]) : 1;
        int firstY = Math.max(0, -firstNodes[1]);
        int lastY = dimension > 1 ? Math.min(WINDOW, sizes[1] - firstNodes[1]) : 1;
        for (int z = Math.max(0, -firstNodes[2]); z < lastZ; z++) {
            double depth = dimension > 2 ? windows[2][z] : 1;
            int at = ((firstNodes[2] + z) * sizes[1] + firstNodes[1] + firstY) * sizes[0] + firstNodes[0];
            for (int y = firstY; y < lastY; y++, at += sizes[0]) {
                double share = dimension > 1 ? depth * windows[1][y] : 1;
                if (share < LEAST_ROW) {
                    continue;
                }
                if (spreads) {
                    arithmetic.addWindow(windows[0], 0, weight * share, grid, at);
                } else {
                    arithmetic.addWindow(grid, at, weight * share, row, 0);
                }
            }
        }
    }
}
