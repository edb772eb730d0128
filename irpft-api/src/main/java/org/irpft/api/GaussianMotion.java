package org.irpft.api;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.internal.AxisNoise;

/**
 * Motion whose next coordinates are a function of state and action, plus Gaussian noise.
 *
 * <p>The noise wraps around an angle. A category takes none, so the noise has a dimension for each other axis.
 */
public interface GaussianMotion<S, A> extends TransitionDensity<S, A> {
    /**
     * Motion with the same noise under every action.
     *
     * @param coordinates the axes that the noise acts on
     * @param stateAt the state at given coordinates; it must not keep the array
     * @param mean where an action leads without noise
     * @param noise what is added to the coordinates of that state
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

    /** The axes that the noise acts on. */
    Coordinates<S> coordinates();

    /** Writes the coordinates that the action leads to without noise. */
    void mean(S state, A action, double[] into);

    /** The noise under this action. Return a stored instance: making one factorises its covariance. */
    Gaussian noise(A action);

    /** The state with exactly these coordinates, reached by this action. It must not keep the array. */
    S stateAt(A action, double[] position);

    /** Whether {@link #stateAt} can give this state under this action. Override it if the action leaves a mark on the state. */
    default boolean reaches(A action, S next) {
        return true;
    }

    /** Draws the state that follows. */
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
