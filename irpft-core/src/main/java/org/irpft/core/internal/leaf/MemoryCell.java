package org.irpft.core.internal.leaf;

import java.util.Arrays;

/**
 * The mean discounted reward at each later step, over the rollouts that passed through one cell.
 */
final class MemoryCell {
    private double[] sums = new double[0];
    private int[] counts = new int[0];
    private long lookUps;

    /**
     * Counts a look-up, and returns whether the cell holds at least √L returns of the given length,
     * where L is the number of look-ups.
     */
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
