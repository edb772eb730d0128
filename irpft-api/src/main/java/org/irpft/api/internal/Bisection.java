package org.irpft.api.internal;

/** Binary search in cumulative sums. */
public final class Bisection {
    private Bisection() {}

    /**
     * Returns the first index in [from, to) whose sum exceeds the target, or {@code to - 1} if
     * there is no such index.
     */
    public static int firstAbove(double[] sums, int from, int to, double target) {
        int low = from;
        int high = to - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
