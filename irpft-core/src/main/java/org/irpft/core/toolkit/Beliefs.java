package org.irpft.core.toolkit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Resampler;

/** Ways to condition and thin a belief. */
public final class Beliefs {
    private Beliefs() {}

    /**
     * The belief given that the episode has not ended.
     *
     * @throws IllegalArgumentException if every state is terminal
     */
    public static <S> Belief<S> live(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        return LiveBelief.of(belief, problem).belief();
    }

    /** The weight on states that are not terminal. */
    public static <S> double liveShare(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        return LiveBelief.of(belief, problem).share();
    }

    /** So many states by systematic resampling, in the belief's order. */
    public static <S> List<S> draws(Belief<S> belief, int count, UniformRandomProvider random) {
        return Resampler.over(belief)
                .draw(Require.atLeast("count", count, 1), random.nextDouble())
                .toList();
    }

    /** So many states, evenly spaced by weight, with nothing left to chance. */
    public static <S> List<S> evenDraws(Belief<S> belief, int count) {
        return Resampler.over(belief)
                .draw(Require.atLeast("count", count, 1), 0.5)
                .toList();
    }

    /** The belief itself, or so many even draws from it if it has more entries. */
    public static <S> Belief<S> atMost(Belief<S> belief, int count) {
        return belief.size() <= count ? belief : Belief.of(evenDraws(belief, count));
    }

    /** The root of the mean squared distance from the belief's mean, over all axes. */
    public static <S> double spread(Belief<S> belief, Coordinates<S> coordinates) {
        double[] mean = belief.mean(coordinates);
        double[] position = new double[mean.length];
        return Math.sqrt(belief.expectation(state -> {
            coordinates.read(state, position);
            double sum = 0;
            for (int axis = 0; axis < mean.length; axis++) {
                sum += Math.pow(coordinates.kindOf(axis).difference(position[axis], mean[axis]), 2);
            }
            return sum;
        }));
    }

    /** A row of coordinates for each entry, to hand to another language in one call. */
    public static <S> double[][] positions(Belief<S> belief, Coordinates<S> coordinates) {
        return IntStream.range(0, belief.size())
                .mapToObj(i -> coordinates.toArray(belief.state(i)))
                .toArray(double[][]::new);
    }

    /** The weight of each entry. */
    public static double[] weights(Belief<?> belief) {
        return IntStream.range(0, belief.size()).mapToDouble(belief::weight).toArray();
    }
}
