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

/** How likely a belief and an action are to lead into a stored suffix, up to a factor that all of them share. */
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
        return logDensity > Double.NEGATIVE_INFINITY && sensesAlike(group) ? logDensity : Double.NEGATIVE_INFINITY;
    }

    /** Theorem 2 needs one sensor under both actions. With another, the stored posterior would not have followed. */
    private boolean sensesAlike(SuffixGroup<S, A, O> group) {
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

    /** Whether two independent propagations can be equal, which needs every particle's next state to recur. */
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
