package org.irpft.core.internal.kernel;

import java.util.Arrays;

/**
 * Computes the sums Σⱼ wⱼ·2^(−|pᵢ − cⱼ|²) in time linear in the number of particles, for up to
 * three dimensions.
 *
 * <p>A Gaussian is the convolution of two narrower Gaussians, and the trapezoid rule computes that
 * convolution to a relative error of 2e-7 on each axis. Each centre is therefore added to the grid
 * nodes in a window around the centre, and each point then sums the nodes in a window around the
 * point.
 */
final class GridSum {
    /** The standard deviation of the kernel, in the scaled coordinates of the point sets. */
    static final double DEVIATION = Math.sqrt(0.5 / Math.log(2));

    /** The error from cutting the windows off, as a fraction of the total weight of the centres. */
    static final double ABSOLUTE_ERROR = 3e-12;

    private static final int WINDOW = Arithmetic.WINDOW;
    static final double SPACING_IN_DEVIATIONS = 0.55;
    static final double SPACING = SPACING_IN_DEVIATIONS * DEVIATION;

    /** A centre and a point that are further apart than this have no grid node in common. */
    static final double REACH = WINDOW * SPACING;

    private static final double LEAST_ROW = 1e-12;

    /** The cost of one particle, by dimension, in units of one pair of the direct sum. */
    private static final double[] PARTICLE_COST = {30, 75, 700};

    /** The cost of one grid node, in the same units. */
    private static final double NODE_COST = 0.3;

    private final Arithmetic arithmetic;
    private final int dimension;
    private final AxisWindows[] axes = {new AxisWindows(), new AxisWindows(), new AxisWindows()};
    private final int[] sizes = new int[3];
    private final double[] origin = new double[3];
    private final double[] row = new double[Arithmetic.WINDOW_ROOM];
    private final GridPatch patch = new GridPatch(axes[1].window);
    private double[] grid = new double[0];

    GridSum(int dimension, Arithmetic arithmetic) {
        this.dimension = dimension;
        this.arithmetic = arithmetic;
    }

    /**
     * Returns the cost of the particles alone, without the grid nodes, in units of one pair of the
     * direct sum.
     */
    double cost(int points, int centres) {
        return PARTICLE_COST[dimension - 1] * (points + centres);
    }

    double cost(BoundingBox box, int points, int centres) {
        return cost(points, centres) + NODE_COST * layOut(box);
    }

    /**
     * Sets the origin and the size of the grid, and returns the number of nodes. The first axis has
     * a margin of one window, so that no row must be truncated.
     */
    private int layOut(BoundingBox box) {
        for (int axis = 0; axis < 3; axis++) {
            int margin = axis == 0 ? WINDOW + 2 : 0;
            origin[axis] = box.low[axis] - (WINDOW / 2.0 + margin) * SPACING;
            sizes[axis] =
                    axis < dimension ? (int) ((box.high[axis] - box.low[axis]) / SPACING) + WINDOW + 3 + 2 * margin : 1;
        }
        return sizes[0] * sizes[1] * sizes[2];
    }

    /**
     * Writes the sum for each point. The box must contain the points, and every centre must be
     * within {@link #REACH} of the box.
     */
    void sum(BoundingBox box, WeightedPoints points, WeightedPoints centres, double[] into) {
        int length = layOut(box) + Arithmetic.WINDOW_ROOM;
        if (grid.length < length) {
            grid = new double[length];
        } else {
            Arrays.fill(grid, 0, length, 0);
        }
        place(centres);
        for (int j = 0; j < centres.size; j++) {
            throughWindow(j, true, centres.weights[j]);
        }
        double scale = Math.pow(SPACING_IN_DEVIATIONS * Math.sqrt(2 / Math.PI), dimension);
        double[] window = axes[0].window;
        place(points);
        for (int i = 0; i < points.size; i++) {
            Arrays.fill(row, 0, WINDOW, 0);
            throughWindow(i, false, scale);
            double even = 0;
            double odd = 0;
            for (int node = 0; node < WINDOW; node += 2) {
                even += row[node] * window[node];
                odd += row[node + 1] * window[node + 1];
            }
            into[i] = even + odd;
        }
    }

    private void place(WeightedPoints cloud) {
        for (int axis = 0; axis < dimension; axis++) {
            axes[axis].load(cloud.axes[axis], cloud.size, origin[axis], arithmetic);
        }
    }

    private void throughWindow(int particle, boolean spreads, double weight) {
        for (int axis = 0; axis < dimension; axis++) {
            axes[axis].choose(particle);
        }
        AxisWindows y = axes[1];
        AxisWindows z = axes[2];
        patch.stride = sizes[0];
        for (int plane = Math.max(0, -z.firstNode); plane < Math.min(WINDOW, sizes[2] - z.firstNode); plane++) {
            double depth = z.window[plane];
            patch.first = Math.max(0, -y.firstNode);
            patch.last = Math.min(WINDOW, sizes[1] - y.firstNode);
            // In three dimensions, skip the rows at the corners of the window, whose values are
            // negligible.
            while (dimension > 2 && patch.first < patch.last && depth * y.window[patch.first] < LEAST_ROW) {
                patch.first++;
            }
            while (dimension > 2 && patch.first < patch.last && depth * y.window[patch.last - 1] < LEAST_ROW) {
                patch.last--;
            }
            patch.start = ((z.firstNode + plane) * sizes[1] + y.firstNode + patch.first) * sizes[0] + axes[0].firstNode;
            patch.scale = weight * depth;
            if (spreads) {
                arithmetic.spread(axes[0].window, patch, grid);
            } else {
                arithmetic.gather(grid, patch, row);
            }
        }
    }
}
