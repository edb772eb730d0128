package org.irpft.core.internal.filter;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;

/**
 * A belief conditioned on the episode not having ended.
 *
 * @param share the weight that was on live states
 */
public record LiveBelief<S>(Belief<S> belief, double share) {
    /**
     * Drops the terminal states.
     *
     * @throws IllegalArgumentException if none is left
     */
    public static <S> LiveBelief<S> of(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        IntPredicate isLive = i -> belief.weight(i) > 0 && !problem.isTerminal(belief.state(i));
        int leading = 0;
        while (leading < belief.size() && isLive.test(leading)) {
            leading++;
        }
        if (leading == belief.size()) {
            return new LiveBelief<>(belief, 1);
        }
        int[] live = IntStream.range(0, belief.size()).filter(isLive).toArray();
        if (live.length == 0) {
            throw new IllegalArgumentException("every particle of the belief is terminal, so there is nothing to plan");
        }
        double[] weights = Arrays.stream(live).mapToDouble(belief::weight).toArray();
        return new LiveBelief<>(
                Belief.weighted(Arrays.stream(live).mapToObj(belief::state).toList(), weights),
                Arrays.stream(weights).sum());
    }

    /** This many particles: the belief's own if it has as many, else a systematic draw. */
    public Particles<S> draw(int count, UniformRandomProvider random) {
        if (belief instanceof Particles<S> particles && particles.count() == count) {
            return particles;
        }
        return Resampler.over(belief).draw(count, Resampler.offset(random.nextDouble()));
    }
}
