package org.irpft.api;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A problem with additive Gaussian motion. It gets its transition sampler, transition density and coordinates from
 * {@link #motion}, and its pairwise densities run on the fast kernel.
 *
 * <p>The particle filter draws from the motion directly, so do not override {@link #nextState}.
 */
public interface GaussianPomdp<S, A, O> extends Pomdp<S, A, O> {
    /** How the state moves. */
    GaussianMotion<S, A> motion();

    @Override
    default S nextState(S state, A action, UniformRandomProvider random) {
        return motion().sample(state, action, random);
    }

    @Override
    default Optional<TransitionDensity<S, A>> transitionDensity() {
        return Optional.of(motion());
    }

    @Override
    default Optional<Coordinates<S>> coordinates() {
        return Optional.of(motion().coordinates());
    }
}
