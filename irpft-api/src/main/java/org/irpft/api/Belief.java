package org.irpft.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.AxisMean;

/** Weighted particles. The weights sum to 1, and copies of a particle may be merged into one entry. */
public interface Belief<S> {
    /** Particles of equal weight. */
    static <S> Belief<S> of(List<S> states) {
        double[] weights = new double[states.size()];
        Arrays.fill(weights, 1);
        return weighted(states, weights);
    }

    /** Particles with weights in the given proportions, however small or large the numbers are. */
    static <S> Belief<S> weighted(List<S> states, double... weights) {
        return new WeightedStates<>(states, weights);
    }

    /** All weight on one state. */
    static <S> Belief<S> certain(S state) {
        return new WeightedStates<>(state);
    }

    /** The number of entries. */
    int size();

    /** The state of an entry. */
    S state(int index);

    /** The weight of an entry. */
    double weight(int index);

    /** Draws a state by weight. */
    default S sample(UniformRandomProvider random) {
        double remaining = random.nextDouble();
        int chosen = 0;
        for (int i = 0; i < size() && remaining >= 0; i++) {
            if (weight(i) > 0) {
                chosen = i;
                remaining -= weight(i);
            }
        }
        return state(chosen);
    }

    /** The weighted mean of a function of the state. */
    default double expectation(ToDoubleFunction<? super S> function) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            if (weight(i) > 0) {
                sum += weight(i) * function.applyAsDouble(state(i));
            }
        }
        return sum;
    }

    /** The weighted mean on each axis. Of an angle it is the mean direction, from −π to π, and of a category the likeliest value. */
    default double[] mean(Coordinates<S> coordinates) {
        AxisMean[] means = AxisMean.of(coordinates);
        double[] position = new double[means.length];
        for (int i = 0; i < size(); i++) {
            double weight = weight(i);
            if (weight > 0) {
                coordinates.read(state(i), position);
                AxisMean.add(means, position, weight);
            }
        }
        return AxisMean.values(means);
    }
}
