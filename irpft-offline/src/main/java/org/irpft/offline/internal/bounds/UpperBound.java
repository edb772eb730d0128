package org.irpft.offline.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.irpft.offline.internal.model.SparseModel;
import org.jspecify.annotations.Nullable;

/**
 * The corners and the points between which an {@link Interpolation} bounds the value from above. Only the points that lately
 * gave the best interpolation at some belief are searched. Threads may interpolate while another publishes a point.
 */
public final class UpperBound {
    final SparseModel model;
    private final double[][] corners;

    /** By visible value and most probable hidden value. A row is empty until it has a point. */
    private final @Nullable PointBucket[][] buckets;

    private volatile long clock;
    private int period;
    private int size;

    /** Starts from an upper bound on the value of each state. The rows are not changed. */
    public UpperBound(SparseModel model, double[][] corners) {
        this.model = model;
        this.corners = corners.clone();
        buckets = new PointBucket[model.visibleCount][0];
    }

    /** Returns the stamp of the latest point. */
    public long clock() {
        return clock;
    }

    /** Returns the number of points that are searched. */
    public int size() {
        return size;
    }

    /** Returns an upper bound on the value of each hidden state. The array never changes. */
    public double[] corners(int visible) {
        return corners[visible];
    }

    @Nullable
    PointBucket[] buckets(int visible) {
        return buckets[visible];
    }

    void use(BeliefPoint point) {
        if (point.lastUse != period) {
            point.lastUse = period;
        }
    }

    /** Makes a point's present value known to later interpolations. */
    public void publish(BeliefPoint point) {
        float gain = gain(point);
        if (gain > 0) {
            synchronized (this) {
                point.lastUse = period;
                enter(point, gain, clock + 1);
                clock = clock + 1;
            }
        }
    }

    private float gain(BeliefPoint point) {
        return (float) ((point.belief.dot(corners[point.belief.visible]) - point.upper) / model.valueScale);
    }

    private void enter(BeliefPoint point, float gain, long stamp) {
        int visible = point.belief.visible;
        if (buckets[visible].length == 0) {
            buckets[visible] = new PointBucket[model.hiddenCount];
        }
        int mode = point.belief.states[point.mode];
        PointBucket bucket = buckets[visible][mode];
        if (bucket == null) {
            bucket = new PointBucket(2);
        }
        if (point.slot >= 0) {
            bucket.modeRatios[point.slot] = 0;
        } else {
            size++;
        }
        buckets[visible][mode] = bucket.with(point, gain, stamp);
    }

    /**
     * Ends a period. Points that are certain of a state become corners, and the points that were not used are no longer
     * searched. No other thread may be at work.
     */
    public void prune() {
        size = 0;
        for (int visible = 0; visible < buckets.length; visible++) {
            @Nullable PointBucket[] old = buckets[visible];
            buckets[visible] = new PointBucket[0];
            lowerCorners(visible, old);
            for (PointBucket bucket : old) {
                for (int slot = 0; bucket != null && slot < bucket.size; slot++) {
                    BeliefPoint point = bucket.points[slot];
                    if (bucket.modeRatios[slot] > 0) {
                        point.slot = -1;
                        float gain = point.lastUse == period ? gain(point) : 0;
                        if (gain > 0) {
                            enter(point, gain, bucket.stamps[slot]);
                        }
                    }
                }
            }
        }
        period++;
    }

    private void lowerCorners(int visible, @Nullable PointBucket[] row) {
        double[] lowered = row.length == 0 ? corners[visible] : corners[visible].clone();
        for (int hidden = 0; hidden < row.length; hidden++) {
            PointBucket bucket = row[hidden];
            for (int slot = 0; bucket != null && slot < bucket.size; slot++) {
                if (bucket.points[slot].belief.size == 1) {
                    lowered[hidden] = Math.min(lowered[hidden], bucket.points[slot].upper);
                }
            }
        }
        if (!Arrays.equals(lowered, corners[visible])) {
            corners[visible] = lowered;
        }
    }

    /** Returns the points that are searched. */
    public List<BeliefPoint> points() {
        List<BeliefPoint> all = new ArrayList<>();
        for (@Nullable PointBucket[] row : buckets) {
            for (PointBucket bucket : row) {
                for (int slot = 0; bucket != null && slot < bucket.size; slot++) {
                    if (bucket.modeRatios[slot] > 0) {
                        all.add(bucket.points[slot]);
                    }
                }
            }
        }
        return all;
    }
}
