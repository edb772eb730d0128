package org.irpft.api.internal;

/** Searches running sums. */
public final class Bisection {
    private Bisection() {}

    /** The first index of the range whose sum exceeds the target; its last index if none does. */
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
