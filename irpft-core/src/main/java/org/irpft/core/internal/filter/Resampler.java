package org.irpft.core.internal.filter;

import java.util.Arrays;
import org.irpft.api.Belief;
import org.irpft.api.internal.Bisection;

/** Systematic resampling, with working memory for one thread. Load weights once, and draw as often as needed. */
public final class Resampler<S> {
    /** Keeps the offset this far from 0 and 1, so that rounding in the running sum cannot move a particle. */
    private static final double MARGIN = 0x1p-20;
    /** The smallest margin that keeps the number of particles exact. */
    private static final double LEAST_MARGIN = 0x1p-30;
    /** With this many entries for each particle, bisection is faster than a scan. */
    private static final int SPARSE = 16;

    private Object[] states = new Object[0];
    private double[] sums = new double[0];
    private int[] chosen = new int[0];
    private int[] ends = new int[0];

    public static <S> Resampler<S> over(Belief<S> belief) {
        Object[] states = new Object[belief.size()];
        double[] weights = new double[states.length];
        for (int i = 0; i < states.length; i++) {
            states[i] = belief.state(i);
            weights[i] = belief.weight(i);
        }
        return new Resampler<S>().load(states, weights);
    }

    /** Converts a number that is uniform on [0, 1) to an offset. */
    static double offset(double uniform) {
        return MARGIN + uniform * (1 - 2 * MARGIN);
    }

    /** Loads a weight for each state. The largest weight must be neither tiny nor huge. */
    Resampler<S> load(Object[] loaded, double[] weights) {
        states = loaded;
        if (sums.length < loaded.length) {
            sums = new double[loaded.length];
        }
        double sum = 0;
        for (int i = 0; i < loaded.length; i++) {
            sum += weights[i];
            sums[i] = sum;
        }
        return this;
    }

    /**
     * Draws the particles. The entries up to index i together get ⌊offset + count · Wᵢ⌋ of them, where Wᵢ is their
     * total weight.
     */
    public Particles<S> draw(int count, double offset) {
        int size = states.length;
        if (chosen.length <= Math.min(size, count)) {
            chosen = new int[Math.min(size, count) + 1];
            ends = new int[chosen.length];
        }
        double start = Math.max(LEAST_MARGIN, Math.min(1 - LEAST_MARGIN, offset));
        double scale = count / sums[size - 1];
        boolean sparse = size / SPARSE > count;
        int entries = 0;
        int previousEnd = 0;
        for (int i = 0; i < size; i++) {
            if (sparse) {
                i = Bisection.firstAbove(sums, i, size, (previousEnd + 1 - LEAST_MARGIN / 2 - start) / scale);
            }
            int end = (int) (start + sums[i] * scale);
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
