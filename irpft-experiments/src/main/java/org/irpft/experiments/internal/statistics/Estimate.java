package org.irpft.experiments.internal.statistics;

/** A value with the ends of its 95 % confidence interval, which need not be symmetric. What is unknown is NaN. */
public record Estimate(double value, double standardError, double lower, double upper) {
    public static final Estimate UNKNOWN = withoutInterval(Double.NaN);

    public static Estimate withoutInterval(double value) {
        return new Estimate(value, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Returns the estimate of minus the value. */
    public Estimate negated() {
        return new Estimate(-value, standardError, -upper, -lower);
    }
}
