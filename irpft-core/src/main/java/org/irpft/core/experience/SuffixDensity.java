package org.irpft.core.experience;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.PropagationDensity;
import org.jspecify.annotations.Nullable;

/**
 * The log likelihood that a belief and an action lead to a stored suffix, up to a term that is the
 * same for all beliefs and actions.
 */
final class SuffixDensity<S, A, O> implements ToDoubleFunction<SuffixGroup<S, A, O>> {
    private static final int REPEAT_DRAWS = 100;

    private final Pomdp<S, A, O> problem;
    private final PropagationDensity<S, A> density;
    final Particles<S> belief;
    final A action;
    private @Nullable Boolean repeats;

    SuffixDensity(Pomdp<S, A, O> problem, PropagationDensity<S, A> density, Particles<S> belief, A action) {
        this.problem = problem;
        this.density = density;
        this.belief = belief;
        this.action = action;
    }

    @Override
    public double applyAsDouble(SuffixGroup<S, A, O> group) {
        double logDensity = density.logDensity(belief, action, group.arrival().propagated());
        return logDensity > Double.NEGATIVE_INFINITY && hasSameObservationModel(group)
                ? logDensity
                : Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns whether both actions give the stored observation the same likelihood at every
     * particle. Theorem 2 of the IR-PFT paper needs this, because a different observation model
     * would have produced a different posterior.
     */
    private boolean hasSameObservationModel(SuffixGroup<S, A, O> group) {
        O observation = group.arrival().observation();
        if (!Objects.deepEquals(action, group.action)) {
            for (S state : group.arrival().propagated()) {
                if (Model.logLikelihood(problem, action, state, observation)
                        != Model.logLikelihood(problem, group.action, state, observation)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Returns whether two independent propagations can be equal, judged by whether the sampled next
     * states of every particle repeat.
     */
    boolean canRepeat() {
        if (repeats == null) {
            UniformRandomProvider random = Streams.of(0);
            repeats = IntStream.range(0, belief.size())
                    .allMatch(entry ->
                            Stream.generate(() -> Model.nextState(problem, belief.state(entry), action, random))
                                            .limit(REPEAT_DRAWS)
                                            .map(ValueKey::new)
                                            .distinct()
                                            .count()
                                    < REPEAT_DRAWS);
        }
        return repeats;
    }
}
