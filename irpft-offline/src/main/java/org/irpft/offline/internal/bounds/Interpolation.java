package org.irpft.offline.internal.bounds;

import static org.irpft.offline.internal.bounds.BeliefPoint.KEYS;

import java.util.Arrays;
import org.irpft.offline.internal.kernel.Kernel;
import org.irpft.offline.internal.model.SparseBelief;
import org.jspecify.annotations.Nullable;

/**
 * The sawtooth interpolation of an upper bound. The optimal value is convex, so for a point p with the bound v and any c with
 * c·p ≤ b, V(b) ≤ c·v + Σ (b − c·p)(s) U(s), where U holds the corners. It belongs to one thread.
 */
public final class Interpolation {
    /** Stands for 1 / 0. It is finite so that its product with 0 is 0. */
    private static final float HUGE = 1e30f;

    private final UpperBound bound;
    private final double[] exact;
    private final float[] probabilities;
    private final float[] inverses;

    /** The largest amount by which a point lowers the bound so far, in the units of {@link PointBucket#gains}. */
    private float reduction;

    private @Nullable BeliefPoint winner;

    public Interpolation(UpperBound bound) {
        this.bound = bound;
        int hiddenCount = bound.model.hiddenCount;
        exact = new double[hiddenCount];
        probabilities = new float[hiddenCount];
        inverses = new float[hiddenCount + Kernel.PADDING];
        Arrays.fill(inverses, HUGE);
    }

    /** Returns the least of a known bound and the interpolations through the points whose stamp is later than {@code seen}. */
    public double improve(SparseBelief belief, double known, long seen) {
        double plane = belief.dot(bound.corners(belief.visible)) + belief.mass * bound.model.roundingMargin;
        double value = Math.min(known, plane);
        BeliefPoint best = search(belief, plane - value, seen);
        if (best != null) {
            double through = through(best, belief);
            if (through < value) {
                bound.use(best);
                return through;
            }
        }
        return value;
    }

    /** Returns the interpolation through one point, in double precision. */
    public double through(BeliefPoint point, SparseBelief belief) {
        for (int k = 0; k < belief.size; k++) {
            exact[belief.states[k]] = belief.weights[k];
        }
        SparseBelief other = point.belief;
        double share = Double.MAX_VALUE;
        for (int k = 0; k < other.size; k++) {
            double ratio = exact[other.states[k]] / other.weights[k];
            if (ratio < share) {
                share = ratio;
            }
        }
        for (int k = 0; k < belief.size; k++) {
            exact[belief.states[k]] = 0;
        }
        double[] corners = bound.corners(belief.visible);
        return belief.dot(corners)
                - share * (other.dot(corners) - point.upper)
                + 2 * belief.mass * bound.model.roundingMargin;
    }

    private @Nullable BeliefPoint search(SparseBelief belief, double knownReduction, long seen) {
        @Nullable PointBucket[] buckets = bound.buckets(belief.visible);
        if (buckets.length == 0 || seen == bound.clock()) {
            return null;
        }
        int mode = scatter(belief);
        reduction = Math.max(1 / HUGE, (float) (knownReduction / belief.mass / bound.model.valueScale) * (1 - 1e-6f));
        winner = null;
        // The points with the same mode are the likeliest to be near, and a good first candidate rules out the most
        // others.
        scan(buckets[mode], probabilities[mode], seen);
        for (int k = 0; k < belief.size; k++) {
            int state = belief.states[k];
            PointBucket bucket = buckets[state];
            if (bucket != null && state != mode && probabilities[state] * bucket.largestModeRatio > reduction) {
                scan(bucket, probabilities[state], seen);
            }
        }
        for (int k = 0; k < belief.size; k++) {
            probabilities[belief.states[k]] = 0;
            inverses[belief.states[k]] = HUGE;
        }
        return winner;
    }

    /** Writes the normalised belief into the dense buffers, and returns its most probable state. */
    private int scatter(SparseBelief belief) {
        double normaliser = 1 / belief.mass;
        int mode = 0;
        float largest = 0;
        for (int k = 0; k < belief.size; k++) {
            float probability = (float) (belief.weights[k] * normaliser) + 1 / HUGE;
            probabilities[belief.states[k]] = probability;
            inverses[belief.states[k]] = 1 / probability;
            if (probability > largest) {
                largest = probability;
                mode = belief.states[k];
            }
        }
        return mode;
    }

    private void scan(@Nullable PointBucket bucket, float modeProbability, long seen) {
        if (bucket == null) {
            return;
        }
        int[] states = bucket.keyStates;
        float[] ratios = bucket.keyRatios;
        for (int slot = bucket.size - 1; slot >= 0 && bucket.stamps[slot] > seen; slot--) {
            int key = slot * KEYS;
            if (modeProbability * bucket.modeRatios[slot] > reduction
                    && probabilities[states[key]] * ratios[key] > reduction
                    && probabilities[states[key + 1]] * ratios[key + 1] > reduction
                    && probabilities[states[key + 2]] * ratios[key + 2] > reduction
                    && !Kernel.BEST.anyProductReaches(
                            bucket.dense[slot], inverses, bucket.firstStates[slot], bucket.gains[slot] / reduction)) {
                examine(bucket.points[slot], bucket.gains[slot]);
            }
        }
    }

    private void examine(BeliefPoint point, float gain) {
        SparseBelief other = point.belief;
        float limit = gain / reduction;
        float largest = 0;
        for (int k = 0; k < other.size && largest < limit; k++) {
            float ratio = (float) other.weights[k] * inverses[other.states[k]];
            if (ratio > largest) {
                largest = ratio;
            }
        }
        if (largest < limit) {
            reduction = gain / largest;
            winner = point;
        }
    }
}
