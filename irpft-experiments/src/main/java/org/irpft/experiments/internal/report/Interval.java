package org.irpft.experiments.internal.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * An estimate with its 95 % confidence interval. A value that too few samples leave unknown is NaN.
 *
 * @param halfWidth the standard error times the 97.5 % quantile of Student's t
 * @param onLogScale whether the interval is symmetric in the logarithm: mean · exp(± halfWidth / mean)
 */
public record Interval(double mean, double standardError, double halfWidth, boolean onLogScale) {
    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);

    /** A half-width below this fraction of the mean is the rounding error of sums, and is not printed. */
    private static final double ROUNDING_ERROR = 1e-12;

    /** Creates the interval mean ± halfWidth. */
    public Interval(double mean, double standardError, double halfWidth) {
        this(mean, standardError, halfWidth, false);
    }

    public static Interval ofMean(double[] samples) {
        return ofMoments(
                samples.length,
                Mean.of(samples).getAsDouble(),
                Variance.of(samples).getAsDouble());
    }

    /** Returns the interval of a mean, given the unbiased variance of the samples. */
    static Interval ofMoments(int count, double mean, double variance) {
        if (count < 2) {
            return new Interval(mean, Double.NaN, Double.NaN);
        }
        double error = Math.sqrt(variance / count);
        return new Interval(mean, error, error * TDistribution.of(count - 1).inverseCumulativeProbability(0.975));
    }

    /** Returns the mean of the differences within pairs. */
    public static Interval ofDifference(double[] first, double[] second) {
        return ofMean(IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] - second[i])
                .toArray());
    }

    /** Returns the ratio of two means over paired samples, with its standard error by the delta method. */
    public static Interval ofRatio(double[] numerators, double[] denominators) {
        double denominator = Mean.of(denominators).getAsDouble();
        double ratio = Mean.of(numerators).getAsDouble() / denominator;
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            return UNKNOWN;
        }
        Interval residual = ofDifference(
                numerators,
                Arrays.stream(denominators).map(value -> ratio * value).toArray());
        return new Interval(ratio, residual.standardError / denominator, residual.halfWidth / denominator);
    }

    public boolean isKnown() {
        return Double.isFinite(mean);
    }

    /** Returns the lower end of the interval, or NaN if the interval is unknown. */
    public double lower() {
        return end(-1);
    }

    /** Returns the upper end of the interval, or NaN if the interval is unknown. */
    public double upper() {
        return end(1);
    }

    private double end(int side) {
        return onLogScale
                ? Math.min(Double.MAX_VALUE, mean * Math.exp(side * halfWidth / mean))
                : mean + side * halfWidth;
    }

    Interval times(double factor) {
        return new Interval(factor * mean, factor * standardError, factor * halfWidth, onLogScale);
    }

    /** Returns a text such as {@code -40.0 +/- 4.1}, or {@code 1.52 [1.31, 1.76]} on the log scale. */
    public String format(String plusMinus) {
        if (!isKnown()) {
            return "-";
        }
        if (!(halfWidth > ROUNDING_ERROR * Math.abs(mean) && Double.isFinite(halfWidth))) {
            return Digits.significant(mean, 3);
        }
        if (onLogScale) {
            int digits = Math.max(3, Digits.exponent(mean) - Digits.exponent(halfWidth) + 2);
            return Digits.significant(mean, digits) + " [" + Digits.significant(lower(), digits) + ", "
                    + Digits.significant(upper(), digits) + "]";
        }
        int lastPlace = Digits.exponent(halfWidth) - 1;
        int exponent = Digits.exponent(Math.max(Math.abs(mean), halfWidth));
        return Digits.rounded(mean, lastPlace, exponent) + " " + plusMinus + " "
                + Digits.rounded(halfWidth, lastPlace, exponent);
    }
}
