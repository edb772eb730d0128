package org.irpft.core.internal.graph;

import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.core.toolkit.Capabilities;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.irpft.core.toolkit.Policies;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Same;
import java.util.stream.Stream;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.key.Survey;
import org.apache.commons.rng.UniformRandomProvider;
/** The first action of a new cell: the best hint that the problem offers. */
final class Guide<S, A> {
    private static final int TEST_DRAWS = 4;

    /** The chance of repeating the last action, so that an unguided trial covers ground and does not mill about. */
    private final double persistence;

    private final ActionSpace<S, A> space;
    private final @Nullable Policy<S, A> policy;
    private final boolean trusted;
    private final double firstChance;
    private final boolean finite;

    Guide(Pomdp<S, A, ?> problem, Knobs k) {
        space = problem.actions();
        finite = Capabilities.hasFiniteActions(problem);
        policy = problem.rolloutPolicy().orElseGet(() -> finite && problem.stateValues().isPresent() && k.get("qmdp", 1) > 0 ? Policies.qmdp(problem, "the planner belief-graph") : null);
        trusted = problem.rolloutPolicy().filter(own -> isDeterministic(own, problem)).isPresent() && k.get("z", 2) > 0;
        persistence = finite ? k.get("mom", 0.5) : k.get("smom", 0);
        firstChance = k.get("first", 1);
    }

    /** A policy that draws at random is made to explore, and its action is no baseline to beat. */
    private static <S, A> boolean isDeterministic(Policy<S, A> policy, Pomdp<S, A, ?> problem) {
        UniformRandomProvider random = Streams.of(0);
        return IntStream.range(0, TEST_DRAWS).allMatch(test -> {
            Belief<S> belief = Belief.certain(Survey.liveState(problem, random));
            return Stream.generate(() -> new Same(policy.action(belief, random))).limit(TEST_DRAWS).distinct().count() == 1;
        });
    }

    /** Whether its action is left only on evidence. */
    boolean isTrusted() {
        return trusted;
    }

    /** Null if it has no hint. */
    @Nullable A action(Belief<S> belief, @Nullable A previous, UniformRandomProvider random) {
        if (policy != null) {
            return policy.action(belief, random);
        }
        A first = finite || (previous != null && random.nextDouble() >= firstChance) ? null : space.first(belief).orElse(null);
        return first != null ? first : previous != null && random.nextDouble() < persistence && space.allows(belief, previous) ? previous : null;
    }
}
