package org.irpft.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A probability distribution over the indices 0, 1, 2, …, which stores only the indices of positive probability, in
 * increasing order. It is immutable.
 *
 * @since 0.3.0
 */
public final class SparseDistribution {
    /** Tables that people type are often rounded to a few digits. */
    private static final double SUM_TOLERANCE = 1e-4;

    private static final double[] ONE = {1};

    private final int[] indices;
    private final double[] probabilities;

    private SparseDistribution(int[] indices, double[] probabilities) {
        this.indices = indices;
        this.probabilities = probabilities;
    }

    /** Returns the distribution that gives probability 1 to this index. */
    public static SparseDistribution certain(int index) {
        return new SparseDistribution(new int[] {requireIndex(index)}, ONE);
    }

    /** Returns the distribution in which index i has the i-th of these probabilities. */
    public static SparseDistribution dense(double... probabilities) {
        return of(IntStream.range(0, probabilities.length).toArray(), probabilities);
    }

    /**
     * Returns the distribution with these probabilities. The indices may come in any order, and the probabilities of a
     * repeated index are added. The arrays are not kept.
     *
     * @throws IllegalArgumentException if a probability is negative, or if their sum differs from 1 by more than 0.0001
     */
    public static SparseDistribution of(int[] indices, double[] probabilities) {
        if (indices.length != probabilities.length) {
            throw new IllegalArgumentException(
                    "there are " + indices.length + " indices, but " + probabilities.length + " probabilities");
        }
        // Each key has the index in its upper half and the position in its lower half, so one sort orders both arrays.
        long[] keys = new long[indices.length];
        double sum = 0;
        for (int k = 0; k < keys.length; k++) {
            if (!(probabilities[k] >= 0)) {
                throw new IllegalArgumentException("a probability must be at least 0, but is " + probabilities[k]);
            }
            keys[k] = ((long) requireIndex(indices[k]) << Integer.SIZE) | k;
            sum += probabilities[k];
        }
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
            throw new IllegalArgumentException("probabilities must sum to 1, but sum to " + sum);
        }
        Arrays.sort(keys);
        int[] support = new int[keys.length];
        double[] masses = new double[keys.length];
        int size = 0;
        for (long key : keys) {
            int k = (int) key;
            if (probabilities[k] > 0) {
                size += size > 0 && support[size - 1] == indices[k] ? 0 : 1;
                support[size - 1] = indices[k];
                masses[size - 1] += probabilities[k] / sum;
            }
        }
        return new SparseDistribution(Arrays.copyOf(support, size), Arrays.copyOf(masses, size));
    }

    private static int requireIndex(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("an index must be at least 0, but is " + index);
        }
        return index;
    }

    /** Returns the number of entries, which are the indices of positive probability. */
    public int size() {
        return indices.length;
    }

    /** Returns the index of an entry. Entries are counted from 0. */
    public int index(int entry) {
        return indices[entry];
    }

    /** Returns the probability of an entry. */
    public double probability(int entry) {
        return probabilities[entry];
    }

    /** Returns the probability of any index, which is 0 if the index has no entry. */
    public double probabilityOf(int index) {
        int entry = Arrays.binarySearch(indices, index);
        return entry < 0 ? 0 : probabilities[entry];
    }

    /** Draws an index. */
    public int sample(UniformRandomProvider random) {
        double remaining = random.nextDouble();
        int entry = 0;
        while (entry < indices.length - 1 && remaining >= probabilities[entry]) {
            remaining -= probabilities[entry++];
        }
        return indices[entry];
    }
}
