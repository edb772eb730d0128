package org.irpft.api;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A Bayes filter for one kind of belief, such as a Kalman filter. An agent uses an updater to follow the true episode,
 * and a search uses an updater to simulate the future. Attach one with {@link Objective#withFilter}, or register a
 * {@link org.irpft.api.spi.FilterProvider} so that experiment files can name it.
 *
 * <p>One update is {@link #predict}, then {@link #correct}, and then {@link #convert} on the non-terminal part of the
 * posterior. Beliefs are immutable, because a search updates the same belief many times. An updater is used by one
 * thread, so it may keep working memory.
 *
 * @since 0.3.0
 */
public interface BeliefUpdater<S, A, O> {
    /**
     * Returns the problem's initial belief b₀.
     *
     * @param particles the number of particles; a filter that has none ignores it
     */
    Belief<S> initialBelief(int particles, UniformRandomProvider random);

    /**
     * Returns a belief of this filter's kind that represents the given belief, in a form that {@link #predict} accepts. The
     * argument may be of another kind, for example when a particle filter hands its belief to a search over Gaussians. It
     * may also be this filter's own posterior, which a filter with particles resamples here.
     *
     * @param particles the number of particles; a filter that has none ignores it
     */
    Belief<S> convert(Belief<S> belief, int particles, UniformRandomProvider random);

    /** Returns b⁻(s′) = ∫ T(s′ | s, a) b(s) ds, for a belief that {@link #convert} returned. */
    Belief<S> predict(Belief<S> belief, A action, UniformRandomProvider random);

    /**
     * Returns b′(s′) ∝ Z(o | a, s′) b⁻(s′), for a belief that {@link #predict} returned, or, for an observation before
     * the first action, a belief that {@link #convert} returned. The result is empty if the
     * observation is impossible under that belief.
     */
    Optional<Correction<S>> correct(Belief<S> predicted, A action, O observation, UniformRandomProvider random);

    /** Returns the reasons why this filter's results on this problem may mislead. A study shows them to the user. */
    default List<String> warnings() {
        return List.of();
    }
}
