package org.irpft.core.toolkit;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Resampler;

/** Operations on beliefs that planners often need. */
public final class Beliefs {
    private Beliefs() {}

    /**
     * Returns the belief conditioned on the event that the episode has not ended.
     *
     * @throws IllegalArgumentException if every state is terminal
     */
    public static <S> Belief<S> live(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        return LiveBelief.of(belief, problem).belief();
    }

    /** Returns the probability of the non-terminal states. */
    public static <S> double liveShare(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        return LiveBelief.of(belief, problem).share();
    }

    /**
     * Draws this many states. A belief that is not continuous is resampled systematically, in the order of its entries.
     */
    public static <S> List<S> draws(Belief<S> belief, int count, UniformRandomProvider random) {
        Require.atLeast("count", count, 1);
        return belief.isContinuous()
                ? Stream.generate(() -> belief.sample(random)).limit(count).toList()
                : Resampler.over(belief).draw(count, random.nextDouble()).toList();
    }

    /** Returns this many states that represent the belief. The same belief always gives the same states. */
    public static <S> List<S> evenDraws(Belief<S> belief, int count) {
        return belief.isContinuous()
                ? draws(belief, count, Streams.of(0))
                : Resampler.over(belief)
                        .draw(Require.atLeast("count", count, 1), 0.5)
                        .toList();
    }

    /** Returns the belief itself if it has at most this many entries, and otherwise {@link #evenDraws} from it. */
    public static <S> Belief<S> atMost(Belief<S> belief, int count) {
        return belief.size() <= count ? belief : Belief.of(evenDraws(belief, count));
    }

    /** Returns the square root of the belief's variance summed over all axes. */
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

    /** Returns a row of coordinates for each entry, so that another language can receive them in one call. */
    public static <S> double[][] positions(Belief<S> belief, Coordinates<S> coordinates) {
        return IntStream.range(0, belief.size())
                .mapToObj(i -> coordinates.toArray(belief.state(i)))
                .toArray(double[][]::new);
    }

    /**
     * Returns the entropy estimator that asks each belief for its {@link Belief#exactEntropy() exact entropy}.
     *
     * @since 0.3.0
     */
    public static <S, A> EntropyEstimator<S, A> exactEntropyEstimator() {
        return new ExactEntropyEstimator<>(null);
    }

    /** Returns the weight of each entry. */
    public static double[] weights(Belief<?> belief) {
        return IntStream.range(0, belief.size()).mapToDouble(belief::weight).toArray();
    }
}
