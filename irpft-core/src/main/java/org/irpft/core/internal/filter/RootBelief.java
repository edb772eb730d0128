package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.jspecify.annotations.Nullable;

/**
 * The belief at a search's root, from which each step out of the root draws its own particles. With one draw for the
 * whole search, every value would share that draw's error, however many simulations were made.
 */
public final class RootBelief<S> {
    private final Belief<S> belief;
    private final int count;
    private final Particles<S> first;
    /** Null if the belief has just the search's particles, which are then used as they are. */
    private final @Nullable Resampler<S> resampler;

    public RootBelief(LiveBelief<S> live, int count, BeliefModel<S, ?, ?> model, UniformRandomProvider random) {
        belief = live.belief();
        this.count = count;
        resampler = belief instanceof Particles<S> own && own.count() == count ? null : Resampler.over(belief);
        first = model.start(
                resampler == null
                        ? (Particles<S>) belief
                        : resampler.draw(count, Resampler.offset(random.nextDouble())));
    }

    /** All of it, for choosing legal actions. */
    public Belief<S> whole() {
        return belief;
    }

    /** One draw, to stand for the root in a tree. */
    public Particles<S> first() {
        return first;
    }

    /** A systematic draw. All share one starting entropy, which shifts every action's value alike. */
    public Particles<S> draw(UniformRandomProvider random) {
        return resampler == null
                ? first
                : resampler.draw(count, 1 - random.nextDouble()).withEntropy(first.entropy());
    }
}
