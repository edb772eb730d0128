package org.irpft.api;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.AxisNoise;

/**
 * A transition model with additive Gaussian noise: x' = f(s, a) + ε, where x' holds the coordinates
 * of the next state and ε ~ N(0, Σ(a)).
 *
 * <p>The same object samples transitions and gives their density, and sums of its densities over
 * pairs of particles are computed by a fast routine. Return it from {@link GaussianPomdp#motion}.
 * If the covariance depends on the state, use {@link VaryingMotion}.
 *
 * <p>On an angle axis, the noise wraps around the circle. A category axis has no noise, so ε has
 * one dimension for each axis that is not a category.
 */
public interface GaussianMotion<S, A> extends TransitionDensity<S, A> {
    /**
     * Returns a motion model whose noise is the same under every action.
     *
     * @param coordinates the coordinates to which the noise is added
     * @param stateAt returns the state that has the given coordinates; it must not keep the array
     * @param mean returns the next state without noise
     * @param noise the distribution of ε
     * @throws IllegalArgumentException unless the noise has one dimension for each axis that is not
     *     a category
     */
    static <S, A> GaussianMotion<S, A> of(
            Coordinates<S> coordinates, Function<double[], S> stateAt, BiFunction<S, A, S> mean, Gaussian noise) {
        AxisNoise.misfit(coordinates, noise).ifPresent(misfit -> {
            throw new IllegalArgumentException("the noise has " + misfit);
        });
        return new GaussianMotion<>() {
            @Override
            public Coordinates<S> coordinates() {
                return coordinates;
            }

            @Override
            public void mean(S state, A action, double[] into) {
                coordinates.read(mean.apply(state, action), into);
            }

            @Override
            public Gaussian noise(A action) {
                return noise;
            }

            @Override
            public S stateAt(A action, double[] position) {
                return stateAt.apply(position);
            }
        };
    }

    /** Returns the coordinates to which the noise is added. */
    Coordinates<S> coordinates();

    /** Writes f(s, a), the coordinates of the next state without noise, into the array. */
    void mean(S state, A action, double[] into);

    /**
     * Returns the distribution of the noise under the action. Return a stored instance, because
     * creating a {@link Gaussian} factorises its covariance matrix.
     */
    Gaussian noise(A action);

    /**
     * Returns the state that has exactly the given coordinates and was reached by the action. The
     * state must not keep the array, which the caller may reuse.
     */
    S stateAt(A action, double[] position);

    /**
     * Returns whether {@link #stateAt} can return the state {@code next} under the action. If not,
     * the transition density is 0.
     *
     * <p>The default is true. Override this method if the state records something about the action
     * that the coordinates omit, such as a flag that the agent has stopped.
     */
    default boolean reaches(A action, S next) {
        return true;
    }

    /** Draws the next state s' from T(s' | s, a). */
    default S sample(S state, A action, UniformRandomProvider random) {
        double[] position = new double[coordinates().dimension()];
        mean(state, action, position);
        return stateAt(action, AxisNoise.sample(coordinates(), noise(action), position, random));
    }

    @Override
    default double logDensity(S state, A action, S next) {
        if (!reaches(action, next)) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] mean = new double[coordinates().dimension()];
        mean(state, action, mean);
        return AxisNoise.logDensity(coordinates(), noise(action), coordinates().toArray(next), mean);
    }
}
