package org.irpft.core.internal.kernel;

import java.util.stream.IntStream;

/**
 * The windows of the particles on one axis of a grid: the node at which each window starts, and the
 * window's values. The values are a fixed Gaussian profile times a geometric series, so each
 * particle needs only two exponentials.
 */
final class AxisWindows {
    private static final int WINDOW = Arithmetic.WINDOW;
    private static final double SQUARE = GridSum.SPACING_IN_DEVIATIONS * GridSum.SPACING_IN_DEVIATIONS;
    /** An upper bound on the exponents that this class passes to {@link Arithmetic#exp}. */
    private static final double SHIFT = 3;

    private static final double UNSHIFT = Math.exp(SHIFT);
    private static final double[] PROFILE = IntStream.range(0, WINDOW)
            .mapToDouble(node -> UNSHIFT * Math.exp(-SQUARE * Math.pow(node - (WINDOW - 1) / 2.0, 2)))
            .toArray();

    /**
     * The window of the particle last passed to {@link #choose}. On an axis that the point sets lack,
     * the window remains a single node with the value 1.
     */
    final double[] window = new double[Arithmetic.WINDOW_ROOM];

    int firstNode;

    private int[] firstNodes = new int[0];
    private double[] firstTerms = new double[0];
    private double[] ratios = new double[0];

    AxisWindows() {
        window[0] = 1;
    }

    /**
     * Prepares the windows of all the particles, so that their exponentials are computed in one
     * batch.
     */
    void load(double[] positions, int size, double origin, Arithmetic arithmetic) {
        if (firstNodes.length < size) {
            firstNodes = new int[size];
            firstTerms = new double[Arithmetic.padded(size)];
            ratios = new double[firstTerms.length];
        }
        for (int i = 0; i < size; i++) {
            double at = (positions[i] - origin) * (1 / GridSum.SPACING) - (WINDOW - 1) / 2.0;
            double first = Math.rint(at);
            double offset = at - first;
            firstNodes[i] = (int) first;
            firstTerms[i] = -SQUARE * offset * (offset + WINDOW - 1);
            ratios[i] = 2 * SQUARE * offset;
        }
        arithmetic.exp(firstTerms, SHIFT, size, firstTerms);
        arithmetic.exp(ratios, SHIFT, size, ratios);
    }

    void choose(int particle) {
        firstNode = firstNodes[particle];
        double ratio = UNSHIFT * ratios[particle];
        double even = firstTerms[particle];
        double odd = even * ratio;
        for (int node = 0; node < WINDOW; node += 2) {
            window[node] = even * PROFILE[node];
            window[node + 1] = odd * PROFILE[node + 1];
            even *= ratio * ratio;
            odd *= ratio * ratio;
        }
    }
}
