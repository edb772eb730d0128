package org.irpft.api;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A problem whose transitions have additive Gaussian noise. Implement {@link #motion}, and the
 * transition sampler, the transition density and the coordinates are all derived from the motion
 * model.
 *
 * <p>Do not override {@link #nextState}: the particle filter samples from the motion model
 * directly, and would ignore the override.
 */
public interface GaussianPomdp<S, A, O> extends Pomdp<S, A, O> {
    /** Returns the transition model. */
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
