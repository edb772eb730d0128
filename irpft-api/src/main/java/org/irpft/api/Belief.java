package org.irpft.api;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.AxisMean;

/**
 * A probability distribution over states. Every belief shows itself as a list of entries, each a state with a weight,
 * and the weights sum to 1.
 *
 * <p>For a particle filter the entries are the particles, and copies of a particle may be merged into one entry. For an
 * exact filter they are the states of positive probability. For a Gaussian they are sigma points; see {@link
 * #isContinuous}.
 */
public interface Belief<S> {
    /** Returns a belief that gives these states equal weights. */
    static <S> Belief<S> of(List<S> states) {
        double[] weights = new double[states.size()];
        Arrays.fill(weights, 1);
        return weighted(states, weights);
    }

    /** Returns a belief whose weights are proportional to the given numbers, which may have any scale. */
    static <S> Belief<S> weighted(List<S> states, double... weights) {
        return new WeightedStates<>(states, weights);
    }

    /** Returns the belief that gives probability 1 to this state. */
    static <S> Belief<S> certain(S state) {
        return new WeightedStates<>(state);
    }

    /** Returns the number of entries. */
    int size();

    /** Returns the state of an entry. Entries are counted from 0. */
    S state(int index);

    /** Returns the weight of an entry. */
    double weight(int index);

    /** Draws a state from the distribution. */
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

    /** Returns Σᵢ wᵢ f(sᵢ), the expected value of a function of the state. */
    default double expectation(ToDoubleFunction<? super S> function) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            if (weight(i) > 0) {
                sum += weight(i) * function.applyAsDouble(state(i));
            }
        }
        return sum;
    }

    /**
     * Returns the mean on each axis. For an angle this is the circular mean, in [−π, π]. For a category it is the most
     * probable value.
     */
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

    /**
     * Returns the covariance matrix on these axes. An angle's deviation from the mean is wrapped to [−π, π], and a category
     * deviates by 0 or 1.
     *
     * @since 0.3.0
     */
    default double[][] covariance(Coordinates<S> coordinates) {
        double[] mean = mean(coordinates);
        double[] deviation = new double[mean.length];
        double[][] covariance = new double[mean.length][mean.length];
        for (int i = 0; i < size(); i++) {
            double weight = weight(i);
            if (weight > 0) {
                coordinates.read(state(i), deviation);
                for (int row = 0; row < mean.length; row++) {
                    deviation[row] = coordinates.kindOf(row).difference(deviation[row], mean[row]);
                    for (int column = 0; column <= row; column++) {
                        covariance[row][column] += weight * deviation[row] * deviation[column];
                        covariance[column][row] = covariance[row][column];
                    }
                }
            }
        }
        return covariance;
    }

    /**
     * Returns whether this belief is a density, such as a Gaussian. Its entries are then only quadrature points that
     * approximate expectations, and {@link #sample} draws from the density itself.
     *
     * @since 0.3.0
     */
    default boolean isContinuous() {
        return false;
    }

    /**
     * Returns the entropy in nats, if this kind of belief has a formula for it. Particles have none.
     *
     * @since 0.3.0
     */
    default OptionalDouble exactEntropy() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the entropy of the marginal distribution on some of the problem's axes, if this kind of belief has a formula
     * for it.
     *
     * @param axes a result of {@link Coordinates#selectAxes}
     * @since 0.3.0
     */
    default OptionalDouble exactEntropy(Coordinates<S> axes) {
        return OptionalDouble.empty();
    }
}
