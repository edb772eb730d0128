package org.irpft.core.internal.filter;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.core.Likelihood;
import org.irpft.core.OnDepletion;
import org.jspecify.annotations.Nullable;

/** Finds particles for a depleted filter, by the rule that {@link OnDepletion#RECOVER} describes. */
public final class Replenisher<S, A, O> {
    private static final int RETRIES = 10;

    private final Pomdp<S, A, O> problem;
    private final FilterStep<S, A, O> filter;

    private final BlindCloud<S, A> reachable;

    /** Takes a sampler of the belief at which the episode began. */
    public Replenisher(Pomdp<S, A, O> problem, Function<UniformRandomProvider, S> start) {
        reachable = new BlindCloud<>(problem, start);
        this.problem = problem;
        filter = new FilterStep<>(problem);
    }

    /** Notes each action of the episode, before any call of {@link #replenish} for its step. */
    public void record(A action) {
        reachable.record(action);
    }

    /** Returns as many non-terminal particles as the prior has. */
    public Particles<S> replenish(Particles<S> prior, A action, O observation, UniformRandomProvider random) {
        Particles<S> found = null;
        Recovery<S, A, O> recovery = problem.recovery().orElse(null);
        if (recovery != null) {
            found = fromDraws(
                    Stream.generate(() -> recovery.draw(prior, action, observation, random))
                            .limit(prior.count())
                            .toList(),
                    prior,
                    action,
                    observation,
                    random);
        }
        for (int retry = 0; found == null && retry < RETRIES; retry++) {
            filter.propagate(prior, action, Likelihood.ORDERED, random);
            found = explaining(observation, random);
        }
        List<S> blind = found == null ? reachable.draw(prior.count(), random) : List.of();
        if (!blind.isEmpty()) {
            found = fromDraws(blind, prior, action, observation, random);
        }
        if (found == null) {
            filter.propagate(prior, action, Likelihood.ORDERED, random);
            filter.ignoreObservation();
            found = filter.survivors(Double.NEGATIVE_INFINITY);
        }
        return found != null ? found : blind.isEmpty() ? prior : Particles.of(blind);
    }

    /**
     * Returns new draws from the initial belief that explain an observation made before the first action, or else the prior.
     * The problem's recovery is not asked, because it draws states after a transition.
     */
    public Particles<S> replenishAtStart(Particles<S> prior, A action, O observation, UniformRandomProvider random) {
        Particles<S> found = null;
        for (int retry = 0; found == null && retry < RETRIES; retry++) {
            List<S> draws = reachable.draw(prior.count(), random);
            found = draws.isEmpty() ? null : fromDraws(draws, prior, action, observation, random);
        }
        return found == null ? prior : found;
    }

    private @Nullable Particles<S> fromDraws(
            List<S> draws, Particles<S> prior, A action, O observation, UniformRandomProvider random) {
        filter.adopt(prior, action, Likelihood.ORDERED, draws);
        return explaining(observation, random);
    }

    private @Nullable Particles<S> explaining(O observation, UniformRandomProvider random) {
        return filter.weigh(observation, false, random) ? filter.survivors(Double.NEGATIVE_INFINITY) : null;
    }
}
