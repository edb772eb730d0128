package org.irpft.core.internal.filter;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.core.toolkit.Simulator;

/**
 * The belief at the root of a search. With particles, each step out of the root draws its own sample of this belief. If the
 * whole search used one sample, every value would share that sample's error, however many simulations were made.
 */
public final class RootBelief<S> {
    private final Belief<S> belief;
    private final Belief<S> first;
    private final Function<UniformRandomProvider, Belief<S>> sampler;

    public RootBelief(LiveBelief<S> live, int count, Simulator<S, ?> simulator, UniformRandomProvider random) {
        belief = live.belief();
        boolean keepsParticles = simulator instanceof BeliefModel;
        if (keepsParticles && !belief.isContinuous() && !(belief instanceof Particles<S> own && own.count() == count)) {
            Resampler<S> resampler = Resampler.over(belief);
            first = simulator.start(resampler.draw(count, Resampler.offset(random.nextDouble())), count, random);
            double entropy = simulator.entropy(first);
            sampler = source -> resampler.draw(count, 1 - source.nextDouble()).withEntropy(entropy);
        } else if (keepsParticles && belief.isContinuous()) {
            first = simulator.start(belief, count, random);
            double entropy = simulator.entropy(first);
            sampler = source -> live.draw(count, source).withEntropy(entropy);
        } else {
            Belief<S> converted = simulator.start(belief, count, random);
            first = converted;
            sampler = source -> converted;
        }
    }

    /** Returns the agent's whole belief, which decides the legal actions. */
    public Belief<S> whole() {
        return belief;
    }

    /** Returns one belief of the search's own kind, which represents the root. */
    public Belief<S> first() {
        return first;
    }

    /** Returns a belief to step from. All have the same starting entropy, which shifts every action's value equally. */
    public Belief<S> draw(UniformRandomProvider random) {
        return sampler.apply(random);
    }
}
