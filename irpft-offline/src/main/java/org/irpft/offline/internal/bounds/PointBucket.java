package org.irpft.offline.internal.bounds;

import static org.irpft.offline.internal.bounds.BeliefPoint.KEYS;

/**
 * The points that have the same most probable state, oldest first. With g the amount by which a point p lies below the
 * corners' plane, it lowers the bound at b by g·min b(s) / p(s). The bucket stores g / p(s) for a few states s in flat arrays,
 * which rules out most points without reading them.
 *
 * <p>Readers take no lock. A full bucket is replaced by a larger copy, and a stale number can only hide a candidate.
 */
final class PointBucket {
    final BeliefPoint[] points;

    /** Copies of what the kernel needs of each point, which save it two reads from distant memory. */
    final float[][] dense;

    final int[] firstStates;
    final long[] stamps;
    final float[] gains;

    /** g / p(s) at the most probable state, or 0 for a point that has since been entered again. */
    final float[] modeRatios;

    final int[] keyStates;
    final float[] keyRatios;
    float largestModeRatio;
    volatile int size;

    PointBucket(int capacity) {
        points = new BeliefPoint[capacity];
        dense = new float[capacity][];
        firstStates = new int[capacity];
        stamps = new long[capacity];
        gains = new float[capacity];
        modeRatios = new float[capacity];
        keyStates = new int[capacity * KEYS];
        keyRatios = new float[capacity * KEYS];
    }

    /** Appends a point, and returns this bucket or the copy that replaces it. */
    PointBucket with(BeliefPoint point, float gain, long stamp) {
        PointBucket bucket = size < points.length ? this : withoutStaleEntries();
        bucket.append(point, gain, stamp);
        return bucket;
    }

    private PointBucket withoutStaleEntries() {
        int live = 0;
        for (int slot = 0; slot < size; slot++) {
            live += modeRatios[slot] > 0 ? 1 : 0;
        }
        PointBucket copy = new PointBucket(live + live / 2 + 4);
        for (int slot = 0; slot < size; slot++) {
            if (modeRatios[slot] > 0) {
                copy.append(points[slot], gains[slot], stamps[slot]);
            }
        }
        return copy;
    }

    private void append(BeliefPoint point, float gain, long stamp) {
        int slot = size;
        double[] weights = point.belief.weights;
        points[slot] = point;
        dense[slot] = point.dense;
        firstStates[slot] = point.belief.states[0];
        stamps[slot] = stamp;
        gains[slot] = gain;
        modeRatios[slot] = (float) (gain / weights[point.mode]);
        largestModeRatio = Math.max(largestModeRatio, modeRatios[slot]);
        for (int key = 0; key < KEYS; key++) {
            keyStates[slot * KEYS + key] = point.belief.states[point.keys[key]];
            keyRatios[slot * KEYS + key] = (float) Math.min(Float.MAX_VALUE, gain / weights[point.keys[key]]);
        }
        point.slot = slot;
        size = slot + 1;
    }
}
