package org.irpft.offline.internal.bounds;

import org.irpft.offline.internal.kernel.Kernel;
import org.irpft.offline.internal.model.SparseBelief;

/** A belief whose weights sum to 1, with an upper bound on its value. */
public final class BeliefPoint {
    /** The number of states, beside the most probable state, that are tested before the whole belief is. */
    static final int KEYS = 3;

    public final SparseBelief belief;

    /** It only falls. */
    public volatile double upper;

    /** The entry of the most probable state. */
    final int mode;

    /** The entries of the most probable states in three parts of the support. */
    final int[] keys = new int[KEYS];

    /** The probabilities from the first state of the support to the last, for the kernel. Empty if that range is mostly zeros. */
    final float[] dense;

    /** The place of this point in its bucket of the {@link UpperBound}, or −1. */
    int slot = -1;

    /** The last period of the {@link UpperBound} in which this point gave the best interpolation at some belief. */
    int lastUse;

    public BeliefPoint(SparseBelief belief, double upper) {
        this.belief = belief;
        this.upper = upper;
        int size = belief.size;
        mode = largest(0, size, -1, false);
        for (int part = 0; part < KEYS; part++) {
            keys[part] = largest(part * size / KEYS, (part + 1) * size / KEYS, mode, part == KEYS - 1);
        }
        int range = belief.states[size - 1] - belief.states[0] + 1;
        int padded = (range + Kernel.PADDING - 1) / Kernel.PADDING * Kernel.PADDING;
        dense = new float[padded <= Kernel.PADDING * size ? padded : 0];
        for (int k = 0; k < size && dense.length > 0; k++) {
            dense[belief.states[k] - belief.states[0]] = (float) belief.weights[k];
        }
    }

    /** Ties go to an end of the support, because its ends tell most about whether it lies within another support. */
    private int largest(int from, int to, int excluded, boolean preferLast) {
        int best = -1;
        for (int k = from; k < to; k++) {
            if (k != excluded
                    && (best < 0
                            || belief.weights[k] > belief.weights[best]
                            || (preferLast && belief.weights[k] == belief.weights[best]))) {
                best = k;
            }
        }
        return best < 0 ? excluded : best;
    }

    /** Returns the memory that this point takes, roughly. */
    public long bytes() {
        return 260 + 12L * belief.states.length + 4L * dense.length;
    }
}
