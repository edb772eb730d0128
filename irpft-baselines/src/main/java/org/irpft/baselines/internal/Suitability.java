package org.irpft.baselines.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.ModelCalls;

/** Finds out, by random play on a fixed seed, whether a planner over states can serve an objective. */
public final class Suitability {
    private static final int WALKS = 40;
    private static final int STEPS = 25;
    private static final int OBSERVED_STEPS = 4;
    private static final int DRAWS = 300;

    private record Move<S, A>(A action, S next, double reward) {}

    private Suitability() {}

    public static void requireStateRewards(Objective<?, ?, ?> objective, String user) {
        if (objective.problem().beliefReward().isPresent()) {
            throw new IllegalArgumentException(
                    user
                            + " plans on the rewards of states, and cannot serve the problem's belief reward; use belief-graph or pft-dpw");
        }
        if (objective.entropyWeight() != 0 || objective.informationGain() != 0) {
            throw new IllegalArgumentException(
                    user
                            + " plans on the rewards of states, and cannot serve an entropy term; give it reward: {estimator: none} to plan without that");
        }
    }

    /** Whether an observation was ever drawn twice. */
    public static <S, A, O> boolean observationsRepeat(Pomdp<S, A, O> problem) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
        return play(problem).stream()
                .limit(OBSERVED_STEPS)
                .anyMatch(move ->
                        Stream.generate(() -> ModelCalls.keyOf(problem.observe(move.action(), move.next(), random)))
                                        .limit(DRAWS)
                                        .distinct()
                                        .count()
                                < DRAWS);
    }

    /** A warning if observations never repeat. */
    public static List<String> ofObservations(Pomdp<?, ?, ?> problem, String user) {
        return observationsRepeat(problem)
                ? List.of()
                : List.of(
                        user
                                + " branches on equal observations, and this problem's never repeat, so it will not act to learn; use pomcpow, adaops or belief-graph");
    }

    /** The largest reward that random play meets. */
    public static double largestReward(Pomdp<?, ?, ?> problem) {
        return play(problem).stream().mapToDouble(Move::reward).max().orElse(0);
    }

    private static <S, A, O> List<Move<S, A>> play(Pomdp<S, A, O> problem) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
        ModelCalls<S, A, O> model = new ModelCalls<>(problem);
        List<Move<S, A>> moves = new ArrayList<>();
        for (int walk = 0; walk < WALKS; walk++) {
            S state = problem.initialState(random);
            for (int step = 0; step < STEPS && !problem.isTerminal(state); step++) {
                A action = problem.actions().sample(Belief.certain(state), random);
                S next = model.nextState(state, action, random);
                moves.add(new Move<>(action, next, model.reward(state, action, next)));
                state = next;
            }
        }
        return moves;
    }
}
