package org.irpft.offline.internal.kernel;

/**
 * The two loops in which the solver spends most of its time. Both work in single precision, and only select a candidate.
 * The caller computes the candidate's value again in double precision, so their rounding cannot make a bound invalid.
 */
public interface Kernel {
    /** The number of α-vectors in a tile. Entry s of vector j is at s·TILE + j. */
    int TILE = 64;

    /** The lengths that {@link #anyProductReaches} takes are multiples of this number. */
    int PADDING = 16;

    /** The fastest kernel that this JVM supports. */
    Kernel BEST = VectorSupport.isUsable() ? new VectorKernel() : new PortableKernel();

    /**
     * Multiplies a sparse belief with a tile of α-vectors.
     *
     * @param offsets s·TILE for each state s of the belief
     * @param scores receives the products, at least if the result is true
     * @return whether any product is at least the threshold
     */
    boolean score(float[] tile, int[] offsets, float[] weights, int size, float threshold, float[] scores);

    /** Returns whether left[i]·right[from + i] ≥ limit for any index i of {@code left}. */
    boolean anyProductReaches(float[] left, float[] right, int from, float limit);
}
