package org.irpft.baselines.adaops;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.irpft.api.Belief;

/** One weighting of states that sibling beliefs share. The weights sum to 1. */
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

    /** Whether the L1 distance from a sibling is at most this. */
    boolean isWithin(Reweighted<S> sibling, double radius) {
        double sum = 0;
        for (int i = 0; i < weights.length && sum <= radius; i++) {
            sum += Math.abs(weights[i] - sibling.weights[i]);
        }
        return sum <= radius;
    }

    /** n·Σw². */
    double designEffect() {
        return weights.length * mean(weights);
    }

    /** Without the states of no weight, which a problem's rules must not see. */
    Belief<S> support() {
        int[] held =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        return held.length == weights.length
                ? this
                : new Reweighted<>(
                        Arrays.stream(held).mapToObj(states::get).toList(),
                        Arrays.stream(held).mapToDouble(i -> weights[i]).toArray());
    }
}
