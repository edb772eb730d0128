package org.irpft.core.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.key.Survey;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Policies;
import org.jspecify.annotations.Nullable;

/** The first action of a new cell: the best hint that the problem offers. */
final class Guide<S, A> {
    private static final int TEST_DRAWS = 4;

    /** The chance of repeating the last action, so that an unguided trial covers ground and does not mill about. */
    private static final double PERSISTENCE = 0.5;

    private final ActionSpace<S, A> space;
    private final @Nullable Policy<S, A> policy;
    private final boolean trusted;

    private final boolean finite;

    Guide(Pomdp<S, A, ?> problem) {
        space = problem.actions();
        finite = Capabilities.hasFiniteActions(problem);
        policy = problem.rolloutPolicy()
                .orElseGet(() -> finite && problem.stateValues().isPresent()
                        ? Policies.qmdp(problem, "the planner belief-graph")
                        : null);
        trusted = problem.rolloutPolicy()
                .filter(own -> isDeterministic(own, problem))
                .isPresent();
    }

    /** A policy that draws at random is made to explore, and its action is no baseline to beat. */
    private static <S, A> boolean isDeterministic(Policy<S, A> policy, Pomdp<S, A, ?> problem) {
        UniformRandomProvider random = Streams.of(0);
        return IntStream.range(0, TEST_DRAWS).allMatch(test -> {
            Belief<S> belief = Belief.certain(Survey.liveState(problem, random));
            return Stream.generate(() -> new ValueKey(policy.action(belief, random)))
                            .limit(TEST_DRAWS)
                            .distinct()
                            .count()
                    == 1;
        });
    }

    /** Whether its action is left only on evidence. */
    boolean isTrusted() {
        return trusted;
    }

    /** Null if it has no hint. */
    @Nullable
    A action(Belief<S> belief, @Nullable A previous, UniformRandomProvider random) {
        if (trusted) {
            return requireNonNull(policy).action(belief, random);
        }
        Optional<A> first = finite ? Optional.empty() : space.first(belief);
        if (first.isPresent()) {
            return first.get();
        }
        if (policy != null) {
            return policy.action(belief, random);
        }
        return finite && previous != null && random.nextDouble() < PERSISTENCE && space.allows(belief, previous)
                ? previous
                : null;
    }

    /** Whether it gives a trial any direction here. Blind draws of sampled actions only add noise. */
    boolean leads(Belief<S> belief) {
        return finite || policy != null || space.first(belief).isPresent();
    }
}
