package org.irpft.experiments.internal.report;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;
import org.irpft.experiments.internal.statistics.Estimate;

/**
 * An estimate with its 95 % confidence interval. A value that too few samples leave unknown is NaN.
 *
 * @param halfWidth the standard error times the 97.5 % quantile of Student's t; for an asymmetric interval, half its length
 * @param lower the lower end of the interval
 * @param upper the upper end of the interval
 */
public record Interval(double mean, double standardError, double halfWidth, double lower, double upper, Shape shape) {
    /** How the interval lies around the estimate. */
    public enum Shape {
        SYMMETRIC,
        /** Symmetric in the logarithm: mean · exp(± halfWidth / mean). */
        LOGARITHMIC,
        ASYMMETRIC
    }

    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);

    /** A half-width below this fraction of the mean is the rounding error of sums, and is not printed. */
    private static final double ROUNDING_ERROR = 1e-12;

    /** Creates the interval mean ± halfWidth. */
    public Interval(double mean, double standardError, double halfWidth) {
        this(mean, standardError, halfWidth, mean - halfWidth, mean + halfWidth, Shape.SYMMETRIC);
    }

    static Interval of(Estimate estimate) {
        return new Interval(
                estimate.value(),
                estimate.standardError(),
                (estimate.upper() - estimate.lower()) / 2,
                estimate.lower(),
                estimate.upper(),
                Shape.ASYMMETRIC);
    }

    /** Returns the interval of a positive value, given the error of its logarithm. */
    static Interval onLogScale(double value, Interval logError) {
        return new Interval(
                value,
                value * logError.standardError,
                value * logError.halfWidth,
                value * Math.exp(-logError.halfWidth),
                Math.min(Double.MAX_VALUE, value * Math.exp(logError.halfWidth)),
                Shape.LOGARITHMIC);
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

    boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    Interval times(double factor) {
        return new Interval(
                factor * mean, factor * standardError, factor * halfWidth, factor * lower, factor * upper, shape);
    }

    /** Returns the estimate and the ends after a change of scale, which may reverse their order. */
    Interval map(DoubleUnaryOperator scale) {
        double first = scale.applyAsDouble(lower);
        double second = scale.applyAsDouble(upper);
        return of(
                new Estimate(scale.applyAsDouble(mean), Double.NaN, Math.min(first, second), Math.max(first, second)));
    }

    /** Returns a text such as {@code -40.0 +/- 4.1}, or {@code 1.52 [1.31, 1.76]} if the interval is not symmetric. */
    public String format(String plusMinus) {
        if (!isKnown()) {
            return "-";
        }
        if (!(halfWidth > ROUNDING_ERROR * Math.abs(mean) && Double.isFinite(halfWidth))) {
            return Digits.significant(mean, 3);
        }
        if (shape == Shape.LOGARITHMIC) {
            int digits = Math.max(3, Digits.exponent(mean) - Digits.exponent(halfWidth) + 2);
            return Digits.significant(mean, digits) + " [" + Digits.significant(lower(), digits) + ", "
                    + Digits.significant(upper(), digits) + "]";
        }
        int lastPlace = Digits.exponent(halfWidth) - 1;
        int exponent = Digits.exponent(Math.max(Math.abs(mean), halfWidth));
        if (shape == Shape.ASYMMETRIC) {
            return Digits.rounded(mean, lastPlace, exponent) + " [" + Digits.rounded(lower, lastPlace, exponent) + ", "
                    + Digits.rounded(upper, lastPlace, exponent) + "]";
        }
        return Digits.rounded(mean, lastPlace, exponent) + " " + plusMinus + " "
                + Digits.rounded(halfWidth, lastPlace, exponent);
    }
}
