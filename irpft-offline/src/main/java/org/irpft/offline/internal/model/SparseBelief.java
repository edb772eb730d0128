package org.irpft.offline.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One visible value, and positive weights on hidden values in increasing order. The weights need not sum to 1: the optimal
 * value is extended by V(c·b) = c·V(b), so a successor belief can carry its own probability. Only the code that fills a
 * belief changes it.
 */
public final class SparseBelief {
    private static final int IGNORED_BITS = 16;

    public int visible;
    public int size;
    public int[] states;
    public double[] weights;

    /** The sum of the weights. */
    public double mass;

    /** Makes an empty belief. */
    public SparseBelief(int visible, int capacity) {
        this.visible = visible;
        states = new int[capacity];
        weights = new double[capacity];
    }

    /** Returns the belief that is certain of a state. */
    public static SparseBelief certain(int visible, int hidden) {
        SparseBelief belief = new SparseBelief(visible, 1);
        belief.append(hidden, 1);
        return belief;
    }

    /** Splits weights on whole states into a belief for each visible value. */
    public static final class Parts {
        private final int hiddenCount;
        private final List<SparseBelief> parts = new ArrayList<>();

        public Parts(int hiddenCount) {
            this.hiddenCount = hiddenCount;
        }

        /** Adds weight to a state that is at least as large as all so far. */
        public void add(int state, double weight) {
            if (parts.isEmpty() || parts.get(parts.size() - 1).visible != state / hiddenCount) {
                parts.add(new SparseBelief(state / hiddenCount, 4));
            }
            SparseBelief part = parts.get(parts.size() - 1);
            if (part.size > 0 && part.states[part.size - 1] == state % hiddenCount) {
                part.weights[part.size - 1] += weight;
                part.mass += weight;
            } else {
                part.append(state % hiddenCount, weight);
            }
        }

        public List<SparseBelief> list() {
            return List.copyOf(parts);
        }
    }

    /** Removes all weights. */
    public void clear(int newVisible) {
        visible = newVisible;
        size = 0;
        mass = 0;
    }

    /** Adds a hidden value that is larger than all so far. */
    public void append(int hidden, double weight) {
        if (size == states.length) {
            grow();
        }
        states[size] = hidden;
        weights[size++] = weight;
        mass += weight;
    }

    private void grow() {
        states = Arrays.copyOf(states, 2 * size + 4);
        weights = Arrays.copyOf(weights, states.length);
    }

    /** Returns the inner product with a vector over the hidden values. */
    public double dot(double[] vector) {
        double even = 0;
        double odd = 0;
        int k = 0;
        for (; k + 1 < size; k += 2) {
            even += weights[k] * vector[states[k]];
            odd += weights[k + 1] * vector[states[k + 1]];
        }
        return k < size ? even + odd + weights[k] * vector[states[k]] : even + odd;
    }

    /** Returns whether two beliefs are the same after normalising, apart from rounding. */
    public boolean isProportionalTo(SparseBelief other) {
        boolean same = visible == other.visible && Arrays.equals(states, 0, size, other.states, 0, other.size);
        for (int k = 0; same && k < size; k++) {
            same = Math.abs(weights[k] / mass - other.weights[k] / other.mass) <= 1e-12;
        }
        return same;
    }

    /** Returns a hash that ignores the last digits of the weights, which differ between two orders of the same updates. */
    public long roundedHash() {
        long hash = visible;
        for (int k = 0; k < size; k++) {
            long digits = (Double.doubleToRawLongBits(weights[k]) + (1L << (IGNORED_BITS - 1))) >>> IGNORED_BITS;
            hash = ArrayPool.mix(ArrayPool.mix(hash, states[k]), digits);
        }
        return hash;
    }

    /** Returns a copy whose weights sum to 1. */
    public SparseBelief normalised() {
        SparseBelief copy = new SparseBelief(visible, size);
        for (int k = 0; k < size; k++) {
            copy.append(states[k], weights[k] / mass);
        }
        return copy;
    }
}
