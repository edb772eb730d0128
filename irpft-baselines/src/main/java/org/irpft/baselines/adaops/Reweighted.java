package org.irpft.baselines.adaops;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.irpft.api.Belief;

/** A belief over a list of states that its siblings share. The weights sum to 1, and some may be 0. */
@SuppressWarnings("ArrayRecordComponent") // Beliefs are compared by distance.
record Reweighted<S>(List<S> states, double[] weights) implements Belief<S> {
    @Override
    public int size() {
        return weights.length;
    }

    @Override
    public S state(int index) {
        return states.get(index);
    }

    @Override
    public double weight(int index) {
        return weights[index];
    }

    double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    /** Returns whether the L1 distance to a sibling's weights is at most the radius. */
    boolean isWithin(Reweighted<S> sibling, double radius) {
        double sum = 0;
        for (int i = 0; i < weights.length && sum <= radius; i++) {
            sum += Math.abs(weights[i] - sibling.weights[i]);
        }
        return sum <= radius;
    }

    /** Returns 1 / Σw². */
    double effectiveSampleSize() {
        return 1 / mean(weights);
    }

    /** Returns n·Σw², the number of particles divided by the effective sample size. */
    double designEffect() {
        return weights.length * mean(weights);
    }

    /** Returns this belief without its states of zero weight, which a problem's callbacks must never be shown. */
    Belief<S> support() {
        int positive = 0;
        while (positive < weights.length && weights[positive] > 0) {
            positive++;
        }
        if (positive == weights.length) {
            return this;
        }
        int[] held =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        return new Reweighted<>(
                Arrays.stream(held).mapToObj(states::get).toList(),
                Arrays.stream(held).mapToDouble(i -> weights[i]).toArray());
    }
}
