package org.irpft.core.internal.kernel;

/**
 * The array operations that take most of the time of a belief update. Every array must have the
 * length that {@link #padded} returns.
 */
public interface Arithmetic {
    /** The largest number of doubles in a hardware vector. */
    int WIDEST_VECTOR = 32;

    /**
     * The number of grid nodes, on each axis, to which one particle contributes. These nodes are
     * the particle's window.
     */
    int WINDOW = 20;

    /**
     * The length of an array that holds a window. Entries beyond the window may be read and written
     * back.
     */
    int WINDOW_ROOM = 5 * WIDEST_VECTOR;

    /**
     * Returns the Vector API implementation if this JVM runs it fast, and otherwise the portable
     * implementation. Instances are not thread-safe.
     */
    static Arithmetic best() {
        return VectorSupport.USABLE ? vector() : portable();
    }

    /** Returns the implementation in plain Java. */
    static Arithmetic portable() {
        return new PortableArithmetic();
    }

    /**
     * Returns the Vector API implementation, which needs the module {@code jdk.incubator.vector}.
     */
    static Arithmetic vector() {
        return new VectorArithmetic();
    }

    /**
     * Returns an array length that holds {@code size} entries, with room to process them in whole
     * vectors.
     */
    static int padded(int size) {
        return size + WIDEST_VECTOR;
    }

    /** Returns {@code vector} or {@code portable}. */
    String name();

    /**
     * Writes Σⱼ wⱼ·2^(−|pᵢ − cⱼ|²) for each point pᵢ. The weights wⱼ of the centres must sum to at
     * most 1.
     */
    void pairSums(WeightedPoints points, WeightedPoints centres, double[] into);

    /** Adds the window, multiplied by the row's factor, to each grid row of the patch. */
    void spread(double[] window, GridPatch patch, double[] grid);

    /** Adds each grid row of the patch, multiplied by the row's factor, to the window. */
    void gather(double[] grid, GridPatch patch, double[] window);

    /** Returns the smallest result of {@link #pairSums} that still has full relative accuracy. */
    double leastAccurateSum();

    /**
     * Writes e^(x − shift) for each value x. No value may exceed the shift. Results below about
     * 1e-304 become 0.
     */
    void exp(double[] values, double shift, int size, double[] into);

    /**
     * Replaces each value by its natural logarithm. The values must be positive and not subnormal.
     */
    void log(double[] values, int size);
}
