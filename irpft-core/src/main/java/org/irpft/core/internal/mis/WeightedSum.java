package org.irpft.core.internal.mis;

import java.util.OptionalDouble;

/** Accumulates a weighted sum of values whose weights are given as logarithms. */
public final class WeightedSum {
    private double logScale = Double.NEGATIVE_INFINITY;
    private double weights;
    private double squaredWeights;
    private double weightedValues;

    public void add(double logWeight, double value) {
        add(logWeight, value, 1);
    }

    /**
     * Adds several independent samples of equal weight, given the log of their total weight and
     * their mean value.
     */
    public void add(double logWeight, double value, int samples) {
        if (logWeight == Double.NEGATIVE_INFINITY) {
            return;
        }
        if (logWeight > logScale) {
            double shrink = Math.exp(logScale - logWeight);
            weights *= shrink;
            weightedValues *= shrink;
            squaredWeights *= shrink * shrink;
            logScale = logWeight;
        }
        double weight = Math.exp(logWeight - logScale);
        weights += weight;
        squaredWeights += weight * weight / samples;
        weightedValues += weight * value;
    }

    /** Returns ln Σw. */
    public double logTotal() {
        return logScale + Math.log(weights);
    }

    /** Returns Σw·value. */
    public double unnormalised() {
        return weightedValues * Math.exp(logScale);
    }

    /** Returns Σw·value / Σw, or an empty optional if there is no weight. */
    public OptionalDouble mean() {
        return weights > 0 ? OptionalDouble.of(weightedValues / weights) : OptionalDouble.empty();
    }

    /** Returns the effective sample size (Σw)² / Σw², or 0 if there is no weight. */
    public double effectiveSize() {
        return weights > 0 ? weights * weights / squaredWeights : 0;
    }
}
