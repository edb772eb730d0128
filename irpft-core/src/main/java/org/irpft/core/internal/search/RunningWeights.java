package org.irpft.core.internal.search;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.Bisection;

/** A growing list of weights, given as finite logarithms, that can be drawn from in logarithmic time. */
final class RunningWeights {
    /** Weights are rescaled only when one exceeds the reference by this many nats, which is rare and cannot overflow. */
    private static final double HEADROOM = 200;

    private double[] cumulative = new double[2];
    private int size;
    private double reference;

    void add(double logWeight) {
        if (size == 0) {
            reference = logWeight;
            cumulative[size++] = 1;
            return;
        }
        if (logWeight > reference + HEADROOM) {
            double factor = Math.exp(reference - logWeight);
            for (int i = 0; i < size; i++) {
                cumulative[i] *= factor;
            }
            reference = logWeight;
        }
        if (size == cumulative.length) {
            cumulative = Arrays.copyOf(cumulative, 2 * size);
        }
        cumulative[size] = before(size) + Math.exp(logWeight - reference);
        size++;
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
        copy.reference = reference;
        return copy;
    }
}
