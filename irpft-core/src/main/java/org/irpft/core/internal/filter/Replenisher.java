package org.irpft.core.internal.filter;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.core.Likelihood;
import org.irpft.core.OnDepletion;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;

/** Finds particles for a depleted filter. The rule is documented on {@link OnDepletion#RECOVER}. */
public final class Replenisher<S, A, O> {
    private static final int RETRIES = 10;

    private final Pomdp<S, A, O> problem;
    private final FilterStep<S, A, O> filter;

    public Replenisher(Pomdp<S, A, O> problem) {
        this.problem = problem;
        filter = new FilterStep<>(problem);
    }

    /** Live particles to go on with, as many as the prior has. */
    public Particles<S> replenish(Particles<S> prior, A action, O observation, UniformRandomProvider random) {
        Particles<S> found = null;
        Recovery<S, A, O> recovery = problem.recovery().orElse(null);
        if (recovery != null) {
            found = fromDraws(
                    () -> recovery.draw(prior, action, observation, random), prior, action, observation, random);
        }
        for (int retry = 0; found == null && retry < RETRIES; retry++) {
            filter.propagate(prior, action, Likelihood.ORDERED, random);
            found = explaining(observation, random);
        }
        if (found == null) {
            found = fromDraws(() -> Model.initialState(problem, random), prior, action, observation, random);
        }
        if (found == null) {
            filter.propagate(prior, action, Likelihood.ORDERED, random);
            filter.ignoreObservation();
            found = filter.survivors(Double.NEGATIVE_INFINITY);
        }
        return found == null ? prior : found;
    }

    private @Nullable Particles<S> fromDraws(
            Supplier<S> source, Particles<S> prior, A action, O observation, UniformRandomProvider random) {
        filter.adopt(
                prior,
                action,
                Likelihood.ORDERED,
                Stream.generate(source).limit(prior.count()).toList());
        return explaining(observation, random);
    }

    private @Nullable Particles<S> explaining(O observation, UniformRandomProvider random) {
        return filter.weigh(observation, random.nextDouble()) ? filter.survivors(Double.NEGATIVE_INFINITY) : null;
    }
}
