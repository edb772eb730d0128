package org.irpft.core.internal.filter;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.Beliefs;
import org.jspecify.annotations.Nullable;

/**
 * A belief conditioned on the event that the episode has not ended.
 *
 * @param share the probability of the non-terminal states before conditioning
 */
public record LiveBelief<S>(Belief<S> belief, double share) {
    /**
     * Drops the terminal states and the entries of zero weight.
     *
     * @throws IllegalArgumentException if no state is left
     */
    public static <S> LiveBelief<S> of(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        LiveBelief<S> live = orNull(belief, problem);
        if (live == null) {
            throw new IllegalArgumentException("every particle of the belief is terminal, so there is nothing to plan");
        }
        return live;
    }

    /** Returns null if every state is terminal. A continuous belief is kept whole, because its filter conditions it. */
    static <S> @Nullable LiveBelief<S> orNull(Belief<S> belief, Pomdp<S, ?, ?> problem) {
        if (belief.isContinuous()) {
            return new LiveBelief<>(belief, 1);
        }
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
            return null;
        }
        double[] weights = Arrays.stream(live).mapToDouble(belief::weight).toArray();
        return new LiveBelief<>(
                Belief.weighted(Arrays.stream(live).mapToObj(belief::state).toList(), weights),
                Arrays.stream(weights).sum());
    }

    /** Returns this many particles. They are the belief's own if it has exactly as many, and otherwise a sample. */
    public Particles<S> draw(int count, UniformRandomProvider random) {
        if (belief instanceof Particles<S> particles && particles.count() == count) {
            return particles;
        }
        return belief.isContinuous()
                ? Particles.of(Beliefs.draws(belief, count, random))
                : Resampler.over(belief).draw(count, Resampler.offset(random.nextDouble()));
    }
}
