package org.irpft.api;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.Bisection;
import org.jspecify.annotations.Nullable;

/** An immutable belief with arbitrary weights. */
final class WeightedStates<S> implements Belief<S> {
    private static final int LONGEST_SCAN = 32;

    private final List<S> states;
    private final double[] weights;

    /**
     * The cumulative weights, computed on the first draw from a large belief. If threads race, each
     * computes an equal array.
     */
    private volatile double @Nullable [] cumulative;

    WeightedStates(S state) {
        states = List.of(state);
        weights = new double[] {1};
    }

    WeightedStates(List<S> states, double[] proportions) {
        if (states.size() != proportions.length) {
            throw new IllegalArgumentException(states.size() + " states, but " + proportions.length + " weights");
        }
        double largest = 0;
        for (double proportion : proportions) {
            if (!Double.isFinite(proportion) || proportion < 0) {
                throw new IllegalArgumentException("a weight must be finite and not negative, but is " + proportion);
            }
            largest = Math.max(largest, proportion);
        }
        if (largest == 0) {
            throw new IllegalArgumentException("a belief needs a particle of positive weight");
        }
        this.states = List.copyOf(states);
        weights = new double[proportions.length];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            // Dividing by the largest first keeps the sum from overflowing.
            weights[i] = proportions[i] / largest;
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
    }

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

    @Override
    public S sample(UniformRandomProvider random) {
        if (weights.length <= LONGEST_SCAN) {
            return Belief.super.sample(random);
        }
        double[] sums = cumulative;
        if (sums == null) {
            sums = weights.clone();
            for (int i = 1; i < sums.length; i++) {
                sums[i] += sums[i - 1];
            }
            cumulative = sums;
        }
        return states.get(Bisection.firstAbove(sums, 0, sums.length, random.nextDouble() * sums[sums.length - 1]));
    }
}
