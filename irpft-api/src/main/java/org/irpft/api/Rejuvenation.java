package org.irpft.api;

import java.util.function.BiFunction;

/**
 * Lets an agent's filter spread out the copies that resampling makes of a part of the state that never moves.
 *
 * <p>The filter keeps the mean and covariance of these coordinates, so include any moving ones that are correlated with
 * the constants. Give a bounded quantity an unbounded coordinate, such as its logarithm.
 */
public interface Rejuvenation<S> {
    /** From the axes to spread on, and {@code (state, position) -> the state with these coordinates}. */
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

    /** The axes to spread on. Categories stay as they are, and each combination of them is spread apart from the others. */
    Coordinates<S> coordinates();

    /** The state with these coordinates, and all else as it was. It may keep the array. */
    S movedTo(S state, double[] position);
}
