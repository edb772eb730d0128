package org.irpft.experiments.internal.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * An estimate with its uncertainty. What cannot be known from so few samples is NaN.
 *
 * @param halfWidth of the 95 % interval, by Student's t
 */
public record Interval(double mean, double standardError, double halfWidth) {
    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);

    public static Interval ofMean(double[] samples) {
        int count = samples.length;
        if (count < 2) {
            return new Interval(Mean.of(samples).getAsDouble(), Double.NaN, Double.NaN);
        }
        double error = Math.sqrt(Variance.of(samples).getAsDouble() / count);
        return new Interval(
                Mean.of(samples).getAsDouble(),
                error,
                error * TDistribution.of(count - 1).inverseCumulativeProbability(0.975));
    }

    /** The mean of the differences within pairs. */
    public static Interval ofDifference(double[] first, double[] second) {
        return ofMean(IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] - second[i])
                .toArray());
    }

    /** The ratio of two means over paired samples, with its error by the delta method. */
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

    Interval times(double factor) {
        return new Interval(factor * mean, factor * standardError, factor * halfWidth);
    }

    /** Such as {@code -40.0 +/- 4.1}, to the digits that the interval justifies. */
    public String format(String plusMinus) {
        if (!isKnown()) {
            return "-";
        }
        double scale = halfWidth > 0 ? halfWidth : Math.abs(mean) > 0 ? Math.abs(mean) / 10 : 10;
        String pattern = "%." + (int) Math.max(0, Math.min(6, 1 - Math.floor(Math.log10(scale)))) + "f";
        return String.format(Locale.ROOT, pattern, mean)
                + (halfWidth > 0 ? " " + plusMinus + " " + String.format(Locale.ROOT, pattern, halfWidth) : "");
    }
}
