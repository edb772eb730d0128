package org.irpft.core.internal.kernel;

/** The array operations that take most of a belief update's time. Arrays must have room for {@link #padded} entries. */
public interface Arithmetic {
    /** The most doubles that a vector holds. */
    int WIDEST_VECTOR = 32;

    /** The nodes of a grid that one particle reaches, on each axis. */
    int WINDOW = 20;

    /** The length of an array that holds a window. What lies beyond the window may be read and written back. */
    int WINDOW_ROOM = 5 * WIDEST_VECTOR;

    /** The vector version where this JVM runs it fast, else the portable one. One instance serves one thread. */
    static Arithmetic best() {
        return VectorSupport.USABLE ? vector() : portable();
    }

    /** Plain Java. */
    static Arithmetic portable() {
        return new PortableArithmetic();
    }

    /** Needs the module {@code jdk.incubator.vector}. */
    static Arithmetic vector() {
        return new VectorArithmetic();
    }

    /** The length of an array that holds this many entries and whole vectors. */
    static int padded(int size) {
        return size + WIDEST_VECTOR;
    }

    /** {@code vector} or {@code portable}. */
    String name();

    /** Writes Σⱼ wⱼ·2^(−|pᵢ − cⱼ|²) for each point. The weights sum to at most 1. */
    void pairSums(Cloud points, Cloud centres, double[] into);

    /** Adds a window of {@link #WINDOW} numbers to each row of the patch, times that row's share. */
    void spread(double[] window, Patch patch, double[] grid);

    /** Adds each row of the patch to the window, times that row's share. */
    void gather(double[] grid, Patch patch, double[] window);

    /** Sums below this have lost relative accuracy. */
    double leastAccurateSum();

    /** Writes e^(x − shift), where no x exceeds the shift. Results under about 1e-304 become 0. */
    void exp(double[] values, double shift, int size, double[] into);

    /** Replaces positive, normal numbers by their natural logarithms. */
    void log(double[] values, int size);
}
