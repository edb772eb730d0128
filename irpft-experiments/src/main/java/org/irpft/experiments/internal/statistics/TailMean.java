package org.irpft.experiments.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;

/** The conditional value at risk (CVaR): the mean of the lowest fraction α of a distribution. */
public final class TailMean {
    /** The variance of a tail needs two samples in the tail. */
    private static final int LEAST_TAIL = 2;

    /** Keeps a product such as 0.07 · 100 from being rounded up to the next whole number. */
    private static final double ROUNDING = 1e-9;

    private final double alpha;

    /** The terms q − max(0, q − x) / α, where q is the α-quantile. Their mean is the CVaR (Rockafellar and Uryasev). */
    private final double[] terms;

    public TailMean(double[] samples, double alpha) {
        this.alpha = alpha;
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        double quantile = samples.length == 0
                ? Double.NaN
                : sorted[Math.min(samples.length - 1, (int) (alpha * samples.length + ROUNDING))];
        terms = Arrays.stream(samples)
                .map(sample -> quantile - Math.max(0, quantile - sample) / alpha)
                .toArray();
    }

    /** Returns the CVaR. The terms are skewed, so the interval is corrected for skewness by Hall's transformation. */
    public Estimate estimate() {
        return estimateOf(terms);
    }

    /** Returns this CVaR minus another, whose samples are paired with these. */
    public Estimate minus(TailMean other) {
        return estimateOf(IntStream.range(0, terms.length)
                .mapToDouble(i -> terms[i] - other.terms[i])
                .toArray());
    }

    /** Returns the number of samples in the tail, minus 1. */
    public int degreesOfFreedom() {
        return (int) (alpha * terms.length + ROUNDING) - 1;
    }

    private Estimate estimateOf(double[] values) {
        double mean = Mean.of(values).getAsDouble();
        double deviation = Math.sqrt(Variance.of(values).getAsDouble());
        if (degreesOfFreedom() + 1 < LEAST_TAIL) {
            return Estimate.withoutInterval(mean);
        }
        if (deviation == 0) {
            return new Estimate(mean, 0, mean, mean);
        }
        double skewness = Arrays.stream(values)
                .map(value -> Math.pow((value - mean) / deviation, 3))
                .average()
                .orElseThrow();
        double root = Math.sqrt(values.length);
        double t = TDistribution.of(degreesOfFreedom()).inverseCumulativeProbability(0.975);
        // The transformation only ever widens the interval, because a small tail gives a poor estimate of skewness.
        double below = Math.max(t, root * inverseOfHall(t / root, skewness, values.length));
        double above = Math.max(t, -root * inverseOfHall(-t / root, skewness, values.length));
        double error = deviation / root;
        return new Estimate(mean, error, mean - below * error, mean + above * error);
    }

    /** Solves y = u + γ u² / 3 + γ² u³ / 27 + γ / (6 n) for u, in a form that also holds at γ = 0. */
    private static double inverseOfHall(double y, double skewness, int count) {
        double shifted = y - skewness / (6.0 * count);
        double root = Math.cbrt(1 + skewness * shifted);
        return 3 * shifted / (root * root + root + 1);
    }
}
