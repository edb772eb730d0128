package org.irpft.core.internal.kernel;

/** The rows, in one plane of a grid, that the window of one particle covers. */
public final class GridPatch {
    /** The index in the grid of the patch's first node. */
    int start;

    /** The difference in index between one row of the grid and the next. */
    int stride;
    /**
     * The patch covers the window's rows from {@code first} (inclusive) to {@code last}
     * (exclusive). Row r has the factor {@code scale * shares[r]}.
     */
    int first;

    int last;
    double scale;
    final double[] shares;

    GridPatch(double[] shares) {
        this.shares = shares;
    }
}
