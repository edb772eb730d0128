package org.irpft.core.internal.kernel;

/** The rows of a grid that one particle reaches in a plane.  */
public final class Patch {
    /** The index in the grid of its first node, and how far it is from one row to the next. */
    int start;

    int stride;
    /** Its rows take the shares from the first up to the last, which is left out, times the scale. */
    int first;

    int last;
    double scale;
    final double[] shares;

    Patch(double[] shares) {
        this.shares = shares;
    }
}
