package org.irpft.core.toolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;

/**
 * Plays a problem from its initial states to learn its general properties. The seed is fixed, so the result is the same in every
 * episode and no planner's random stream is touched.
 */
final class ModelWalks {
    private static final int RANDOM_WALKS = 40;
    private static final int RANDOM_STEPS = 25;

    /** One transition of a walk. */
    record Move<S, A>(S state, A action, S next) {}

    private ModelWalks() {}

    /** Returns the transitions of short walks with random actions. */
    static <S, A> List<Move<S, A>> atRandom(Pomdp<S, A, ?> problem) {
        return following(problem.actions()::sample, problem, RANDOM_WALKS, RANDOM_STEPS);
    }

    /** Returns the transitions of walks in which the policy sees the true state. */
    static <S, A> List<Move<S, A>> following(Policy<S, A> policy, Pomdp<S, A, ?> problem, int walks, int steps) {
        UniformRandomProvider random = fixedStream();
        List<Move<S, A>> moves = new ArrayList<>();
        for (int walk = 0; walk < walks; walk++) {
            S state = Model.initialState(problem, random);
            for (int step = 0; step < steps && !problem.isTerminal(state); step++) {
                A action = policy.action(Belief.certain(state), random);
                S next = Model.nextState(problem, state, action, random);
                moves.add(new Move<>(state, action, next));
                state = next;
            }
        }
        return moves;
    }

    static UniformRandomProvider fixedStream() {
        return RandomSource.SPLIT_MIX_64.create(0L);
    }

    /**
     * Returns the warnings of a probe, or none if the model fails during the probe. A model that fails in a few states must not
     * stop a whole study: the episodes that meet the failure report it, with its cause.
     */
    static List<String> warningsOf(Supplier<List<String>> probe) {
        try {
            return probe.get();
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError reportedByEpisodes) {
            return List.of();
        }
    }
}
