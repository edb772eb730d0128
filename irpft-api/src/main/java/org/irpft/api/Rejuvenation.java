package org.irpft.api;

import java.util.function.BiFunction;

/**
 * Lets an agent's particle filter restore the diversity of a static part of the state, such as an
 * unknown parameter. Resampling only copies particles, so without rejuvenation the number of
 * distinct values of a static part can only fall.
 *
 * <p>Return an instance from {@link Pomdp#rejuvenation}, and turn rejuvenation on in the filter's
 * settings. When many particles have become copies, the filter shrinks their coordinates toward the
 * mean and adds noise, in a way that preserves the mean and the covariance.
 *
 * <p>Include any changing coordinates that are correlated with the static ones, so that the
 * correlation is preserved too. Give a bounded quantity an unbounded coordinate, such as its
 * logarithm.
 */
public interface Rejuvenation<S> {
    /**
     * Returns a rejuvenation that is made of its two parts.
     *
     * @param coordinates the coordinates to perturb
     * @param movedTo the function that implements {@link #movedTo}
     */
    static <S> Rejuvenation<S> of(Coordinates<S> coordinates, BiFunction<S, double[], S> movedTo) {
        return new Rejuvenation<>() {
            @Override
            public Coordinates<S> coordinates() {
                return coordinates;
            }

            @Override
            public S movedTo(S state, double[] position) {
                return movedTo.apply(state, position);
            }
        };
    }

    /**
     * Returns the coordinates to perturb. Category axes are never changed, and the particles of
     * each combination of categories are perturbed as a separate group.
     */
    Coordinates<S> coordinates();

    /**
     * Returns a copy of the state that has the given coordinates and is otherwise unchanged. The
     * new state may keep the array.
     */
    S movedTo(S state, double[] position);
}
