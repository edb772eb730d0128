package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.internal.Model;

/** Draws each particle's next state. */
interface Mover<S, A> {
    /** The fastest way to move this problem's particles. One instance serves one thread. */
    static <S, A> Mover<S, A> of(Pomdp<S, A, ?> problem) {
        if (problem.transitionDensity().orElse(null) instanceof GaussianMotion<S, A> motion) {
            if (AxisNoise.isPlain(motion.coordinates())) {
                return new GaussianMover<>(motion);
            }
            return sampling(motion::sample);
        }
        return sampling((state, action, random) -> Model.nextState(problem, state, action, random));
    }

    private static <S, A> Mover<S, A> sampling(PomdpBuilder.Sampler<S, A, S> sampler) {
        return (prior, parents, action, random, into) -> {
            for (int i = 0; i < into.length; i++) {
                into[i] = sampler.sample(prior.state(parents[i]), action, random);
            }
        };
    }

    /** Fills the array; particle i moves from the prior's entry {@code parents[i]}. */
    void move(Particles<S> prior, int[] parents, A action, UniformRandomProvider random, Object[] into);
}
