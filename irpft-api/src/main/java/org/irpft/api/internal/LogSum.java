package org.irpft.api.internal;

/** A sum of terms that are given, and read back, as logarithms. */
public final class LogSum {
    private double largest = Double.NEGATIVE_INFINITY;
    private double scaledSum;

    public void add(double logTerm) {
        if (logTerm > largest) {
            scaledSum = scaledSum * Math.exp(largest - logTerm) + 1;
            largest = logTerm;
        } else if (logTerm != Double.NEGATIVE_INFINITY) {
            scaledSum += Math.exp(logTerm - largest);
        }
    }

    /** Negative infinity for an empty sum. */
    public double value() {
        return largest + Math.log(scaledSum);
    }
}
