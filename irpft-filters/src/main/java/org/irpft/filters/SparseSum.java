package org.irpft.filters;

import java.util.Arrays;
import org.irpft.api.TabularModel;
import org.jspecify.annotations.Nullable;

/** Adds up probabilities by state, in time proportional to the number of terms. It is working memory for one thread. */
final class SparseSum<S> {
    private final TabularModel<S, ?, ?> model;
    private final double[] probabilities;
    private final double[] weightedRewards;
    private final @Nullable Object[] states;
    private int[] support = new int[16];
    private int size;

    SparseSum(TabularModel<S, ?, ?> model) {
        this.model = model;
        probabilities = new double[model.stateCount()];
        weightedRewards = new double[model.stateCount()];
        states = new Object[model.stateCount()];
    }

    /** Adds the probability of arriving in a state with a reward. */
    void add(int state, double probability, double reward) {
        if (probability > 0) {
            if (probabilities[state] == 0) {
                support = size < support.length ? support : Arrays.copyOf(support, 2 * size);
                support[size++] = state;
            }
            probabilities[state] += probability;
            weightedRewards[state] += probability * reward;
        }
    }

    /** Returns the sum as a belief, and starts a new sum. */
    ExactBelief<S> take() {
        int[] indices = Arrays.copyOf(support, size);
        Arrays.sort(indices);
        Object[] members = new Object[size];
        double[] weights = new double[size];
        double[] rewards = new double[size];
        for (int entry = 0; entry < size; entry++) {
            int state = indices[entry];
            Object member = states[state];
            members[entry] = member == null ? model.state(state) : member;
            states[state] = members[entry];
            weights[entry] = probabilities[state];
            rewards[entry] = weightedRewards[state] / probabilities[state];
            probabilities[state] = 0;
            weightedRewards[state] = 0;
        }
        size = 0;
        return new ExactBelief<>(indices, members, weights, rewards);
    }
}
