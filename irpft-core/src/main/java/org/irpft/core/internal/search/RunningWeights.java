package org.irpft.core.internal.search;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.Bisection;

/** A growing list of weights, each given as a finite logarithm. Drawing an index by weight takes logarithmic time. */
final class RunningWeights {
    /** Weights are rescaled only when one exceeds the reference by this many nats, which is rare and cannot overflow. */
    private static final double HEADROOM = 200;

    /** A weight below this, relative to the reference, could get a share that rounds to 0. */
    private static final double NEGLIGIBLE = 1e-200;

    private double[] cumulative = new double[2];
    private int size;
    private double reference;
    private double sumOfSquares;

    /** Adds a weight, and returns whether the earlier weights were rescaled, after which some may be negligible. */
    boolean add(double logWeight) {
        if (size == 0) {
            reference = logWeight;
            cumulative[size++] = 1;
            sumOfSquares = 1;
            return false;
        }
        boolean rescales = logWeight > reference + HEADROOM;
        if (rescales) {
            double factor = Math.exp(reference - logWeight);
            for (int i = 0; i < size; i++) {
                cumulative[i] *= factor;
            }
            sumOfSquares *= factor * factor;
            reference = logWeight;
        }
        if (size == cumulative.length) {
            cumulative = Arrays.copyOf(cumulative, 2 * size);
        }
        double weight = Math.exp(logWeight - reference);
        cumulative[size] = before(size) + weight;
        sumOfSquares += weight * weight;
        size++;
        return rescales;
    }

    /** Returns whether a weight is too small to be sure of a positive {@link #share}. */
    boolean isNegligible(int index) {
        return cumulative[index] - before(index) < NEGLIGIBLE;
    }

    /** Returns (Σw)² / Σw². */
    double effectiveSampleSize() {
        return before(size) * before(size) / sumOfSquares;
    }

    double share(int index) {
        return (cumulative[index] - before(index)) / before(size);
    }

    private double before(int index) {
        return index == 0 ? 0 : cumulative[index - 1];
    }

    int draw(UniformRandomProvider random) {
        return Bisection.firstAbove(cumulative, 0, size, random.nextDouble() * before(size));
    }

    RunningWeights copy() {
        RunningWeights copy = new RunningWeights();
        copy.cumulative = cumulative.clone();
        copy.size = size;
        copy.sumOfSquares = sumOfSquares;
        copy.reference = reference;
        return copy;
    }
}
