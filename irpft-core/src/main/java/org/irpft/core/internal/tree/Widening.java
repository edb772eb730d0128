package org.irpft.core.internal.tree;

import java.util.Arrays;

/**
 * Progressive widening: a node may get another child while it has at most k·N^α children, where N
 * is the number of visits before the current visit.
 */
public final class Widening {
    private final double k;
    private final double alpha;
    /**
     * For each number of children, the smallest number of visits at which another child is allowed.
     * The array grows as needed.
     */
    private long[] thresholds = {0};

    public Widening(double k, double alpha) {
        this.k = k;
        this.alpha = alpha;
    }

    public boolean allows(int children, long visits) {
        if (children >= thresholds.length) {
            int known = thresholds.length;
            thresholds = Arrays.copyOf(thresholds, 2 * children);
            for (int count = known; count < thresholds.length; count++) {
                thresholds[count] = threshold(count);
            }
        }
        return visits >= thresholds[children];
    }

    /**
     * Finds the threshold by bisection on the rule itself, because the inverse formula rounds
     * differently at integers.
     */
    private long threshold(int children) {
        long low = 0;
        long high = 1L << 40;
        while (low < high) {
            long middle = (low + high) / 2;
            if (children <= k * Math.pow((double) middle, alpha)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
