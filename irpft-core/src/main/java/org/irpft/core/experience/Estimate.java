package org.irpft.core.experience;

import java.util.Locale;
import java.util.OptionalDouble;
import org.irpft.core.internal.mis.WeightedSum;

/** A value from experience, with the evidence behind it. Immutable. */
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

    /** The self-normalised estimate; empty when the support is {@link Support#NONE}. */
    public OptionalDouble value() {
        return support() == Support.NONE ? OptionalDouble.empty() : mean;
    }

    /** The paper's estimate, which is not divided by the sum of the weights. It falls to 0 where there is no experience. */
    public double unnormalised() {
        return unnormalised;
    }

    /** (Σw)² / Σw², with trajectories that share a propagated belief counted as one sample, unless chance can make them equal. */
    public double effectiveSampleSize() {
        return effectiveSampleSize;
    }

    /** Σw. It is near 1 when the stored trajectories cover all that the query can lead to. */
    public double totalWeight() {
        return totalWeight;
    }

    /** A verdict from the sample size and the total weight. */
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
