package org.irpft.baselines.internal;

/** Compares values up to rounding error. The tolerance is relative, so that the unit of the rewards does not matter. */
public final class Rounding {
    private static final double RELATIVE_ERROR = 1e-11;

    private Rounding() {}

    /** Returns the largest difference between two bounds that rounding can explain. */
    public static double between(double lower, double upper) {
        return RELATIVE_ERROR * Math.max(Math.abs(lower), Math.abs(upper));
    }
}
