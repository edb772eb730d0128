package org.irpft.core.internal.mis;

import java.util.OptionalDouble;

/** Sums over values whose weights are given as logarithms. */
public final class WeightedSum {
    private double logScale = Double.NEGATIVE_INFINITY;
    private double weights;
    private double squaredWeights;
    private double weightedValues;

    public void add(double logWeight, double value) {
        add(logWeight, value, 1);
    }

    /** Adds the total weight and the mean value of so many independent samples. */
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

    /** ln Σw. */
    public double logTotal() {
        return logScale + Math.log(weights);
    }

    /** Σw·value. */
    public double unnormalised() {
        return weightedValues * Math.exp(logScale);
    }

    /** Σw·value / Σw. */
    public OptionalDouble mean() {
        return weights > 0 ? OptionalDouble.of(weightedValues / weights) : OptionalDouble.empty();
    }

    /** (Σw)² / Σw². */
    public double effectiveSize() {
        return weights > 0 ? weights * weights / squaredWeights : 0;
    }
}
