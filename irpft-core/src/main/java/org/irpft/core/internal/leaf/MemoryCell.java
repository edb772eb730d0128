package org.irpft.core.internal.leaf;

import java.util.Arrays;

/** What the rollouts that passed through one cell earned at each later step, discounted. */
final class MemoryCell {
    private double[] sums = new double[0];
    private int[] counts = new int[0];
    private long lookUps;

    /** Counts a look-up, and tells whether the cell has at least √(look-ups) returns of this length. */
    boolean canAnswer(int steps) {
        lookUps++;
        long known = steps <= counts.length ? counts[steps - 1] : 0;
        return known * known >= lookUps;
    }

    void add(double[] rewards, int steps) {
        if (sums.length < steps) {
            sums = Arrays.copyOf(sums, steps);
            counts = Arrays.copyOf(counts, steps);
        }
        for (int step = 0; step < steps; step++) {
            sums[step] += rewards[step];
            counts[step]++;
        }
    }

    double meanReward(int step) {
        return sums[step] / counts[step];
    }

    double meanReturn(int steps) {
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            sum += meanReward(step);
        }
        return sum;
    }
}
