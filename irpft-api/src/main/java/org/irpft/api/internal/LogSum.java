package org.irpft.api.internal;

/** Accumulates ln Σᵢ exp(xᵢ) without overflow or underflow (the log-sum-exp). */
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

    /** Returns the logarithm of the sum, which is negative infinity if no term was added. */
    public double value() {
        return largest + Math.log(scaledSum);
    }
}
