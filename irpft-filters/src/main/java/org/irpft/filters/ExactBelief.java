package org.irpft.filters;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.core.toolkit.ModelCalls;
import org.jspecify.annotations.Nullable;

/** A distribution over the states of a tabular model. Its entries are the states of positive probability, in their order. */
final class ExactBelief<S> implements Belief<S> {
    private static final double[] NO_REWARDS = {};

    /** Up to this size, a scan finds a sample as fast as a binary search does. */
    private static final int LONGEST_SCAN = 32;

    private final int[] indices;
    private final Object[] states;
    private final double[] probabilities;
    private final double[] arrivalRewards;

    /** The same distribution with running sums. It is made at the first draw, and threads may each make their own. */
    private volatile @Nullable Belief<S> sampler;

    /** Takes ownership of the arrays. */
    ExactBelief(int[] indices, Object[] states, double[] probabilities, double[] arrivalRewards) {
        this.indices = indices;
        this.states = states;
        this.probabilities = probabilities;
        this.arrivalRewards = arrivalRewards;
    }

    int index(int entry) {
        return indices[entry];
    }

    /** Returns E[r(s, a, s′) | s′] of the prediction that made this belief, or 0 if no prediction made it. */
    double arrivalReward(int entry) {
        return arrivalRewards.length == 0 ? 0 : arrivalRewards[entry];
    }

    /** Returns the belief with these weights, divided by their total. It takes ownership of the array. */
    ExactBelief<S> reweighted(double[] weights, double total) {
        int size = 0;
        for (int entry = 0; entry < weights.length; entry++) {
            weights[entry] /= total;
            size += weights[entry] > 0 ? 1 : 0;
        }
        if (size == weights.length) {
            return new ExactBelief<>(indices, states, weights, NO_REWARDS);
        }
        ExactBelief<S> kept = new ExactBelief<>(new int[size], new Object[size], new double[size], NO_REWARDS);
        for (int entry = 0, next = 0; entry < weights.length; entry++) {
            if (weights[entry] > 0) {
                kept.indices[next] = indices[entry];
                kept.states[next] = states[entry];
                kept.probabilities[next++] = weights[entry];
            }
        }
        return kept;
    }

    @Override
    public int size() {
        return indices.length;
    }

    @Override
    @SuppressWarnings("unchecked") // The array holds the tabular model's states.
    public S state(int index) {
        return (S) states[index];
    }

    @Override
    public double weight(int index) {
        return probabilities[index];
    }

    @Override
    public S sample(UniformRandomProvider random) {
        if (size() <= LONGEST_SCAN) {
            return Belief.super.sample(random);
        }
        Belief<S> known = sampler;
        if (known == null) {
            known = Belief.weighted(
                    IntStream.range(0, size()).mapToObj(this::state).toList(), probabilities);
            sampler = known;
        }
        return known.sample(random);
    }

    @Override
    public OptionalDouble exactEntropy() {
        return OptionalDouble.of(entropyOf(probabilities));
    }

    @Override
    public OptionalDouble exactEntropy(Coordinates<S> axes) {
        Map<Object, Double> marginal = new LinkedHashMap<>();
        for (int entry = 0; entry < size(); entry++) {
            double[] position = axes.toArray(state(entry));
            // Adding 0 turns −0 into 0, which would otherwise count as another value.
            Arrays.setAll(position, axis -> position[axis] + 0.0);
            marginal.merge(ModelCalls.keyOf(position), probabilities[entry], Double::sum);
        }
        return OptionalDouble.of(entropyOf(
                marginal.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }

    private static double entropyOf(double[] distribution) {
        double entropy = 0;
        for (double probability : distribution) {
            entropy -= probability * Math.log(probability);
        }
        return entropy;
    }
}
