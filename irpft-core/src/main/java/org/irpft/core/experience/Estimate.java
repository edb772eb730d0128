package org.irpft.core.experience;

import java.util.Locale;
import java.util.OptionalDouble;
import org.irpft.core.internal.mis.WeightedSum;

/**
 * An estimate of Q(b, a) or V(b) from stored trajectories, with diagnostics that tell how reliable
 * the estimate is. Check {@link #support} before you use the value. Instances are immutable.
 *
 * <p>In the formulas, w is the importance weight of a trajectory, and G is its return with the
 * first reward recomputed for the query.
 */
public final class Estimate {
    private static final double LEAST_WEIGHT = 0.01;
    private static final double SOUND_SAMPLE_SIZE = 30;

    private final OptionalDouble mean;
    private final double unnormalised;
    private final double effectiveSampleSize;
    private final double totalWeight;

    Estimate(WeightedSum sum) {
        mean = sum.mean();
        unnormalised = sum.unnormalised();
        effectiveSampleSize = sum.effectiveSize();
        totalWeight = Math.exp(sum.logTotal());
    }

    /**
     * Returns the self-normalised estimate Σ w·G / Σ w, or an empty optional if the support is
     * {@link Support#NONE}.
     */
    public OptionalDouble value() {
        return support() == Support.NONE ? OptionalDouble.empty() : mean;
    }

    /**
     * Returns Σ w·G, the estimator of the IR-PFT paper. Because the sum is not divided by Σ w, the
     * result tends to 0 for a query that is far from all stored trajectories.
     */
    public double unnormalised() {
        return unnormalised;
    }

    /**
     * Returns the effective sample size (Σw)² / Σw². Trajectories that share a start, a first
     * action and a propagated belief count as one sample, unless independent propagations can be
     * equal, as with discrete states.
     */
    public double effectiveSampleSize() {
        return effectiveSampleSize;
    }

    /**
     * Returns Σ w. The sum is near 1 if the stored trajectories cover all the propagated beliefs
     * that the query can lead to.
     */
    public double totalWeight() {
        return totalWeight;
    }

    /**
     * Returns how reliable the estimate is, judged by the effective sample size and the total
     * weight.
     */
    public Support support() {
        if (totalWeight < LEAST_WEIGHT) {
            return Support.NONE;
        }
        return effectiveSampleSize >= SOUND_SAMPLE_SIZE && totalWeight >= 0.5 && totalWeight <= 2
                ? Support.GOOD
                : Support.THIN;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s (support %s, effective sample size %.1f, total weight %.3g)",
                value().isPresent() ? String.format(Locale.ROOT, "%.4g", value().getAsDouble()) : "no value",
                support(),
                effectiveSampleSize,
                totalWeight);
    }
}
