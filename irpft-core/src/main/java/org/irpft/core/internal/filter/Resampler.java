package org.irpft.core.internal.filter;

import java.util.Arrays;

/** Systematic resampling, with working memory for one thread. */
public final class Resampler {
    /** Keeps the offset so far from 0 and 1 that rounding in the running sum cannot move a particle. */
    private static final double MARGIN = 0x1p-20;

    private int[] chosen = new int[0];
    private int[] ends = new int[0];

    /**
     * Draws particles in proportion to the first {@code size} weights, of which the largest is neither tiny nor huge.
     *
     * @param offset uniform on [0, 1)
     */
    public <S> Particles<S> resample(Object[] states, double[] weights, int size, int count, double offset) {
        if (chosen.length <= size) {
            chosen = new int[size + 1];
            ends = new int[size + 1];
        }
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += weights[i];
        }
        double scale = count / total;
        double start = MARGIN + offset * (1 - 2 * MARGIN);
        double covered = 0;
        int entries = 0;
        int previousEnd = 0;
        for (int i = 0; i < size; i++) {
            covered += weights[i];
            int end = (int) (start + covered * scale);
            chosen[entries] = i;
            ends[entries] = end;
            // Keeps the entry if it got a particle. A branch here would be mispredicted half of the time.
            entries += (previousEnd - end) >>> 31;
            previousEnd = end;
        }
        Object[] kept = new Object[entries];
        for (int entry = 0; entry < entries; entry++) {
            kept[entry] = states[chosen[entry]];
        }
        return new Particles<>(kept, Arrays.copyOf(ends, entries), 0);
    }
}
