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

/** Finds out whether a planner that simulates states suits an objective. */
public final class Suitability {
    private static final int WALKS = 40;
    private static final int OBSERVED_STEPS = 4;
    private static final int DRAWS = 300;

    private record Arrival<S, A>(A action, S state) {}

    private Suitability() {}

    /** Refuses an objective whose reward depends on the belief. */
    public static void requireStateRewards(Objective<?, ?, ?> objective, String planner) {
        if (objective.problem().beliefReward().isPresent()) {
            throw new IllegalArgumentException(
                    planner
                            + " plans on the rewards of states, and cannot serve the problem's belief reward; use belief-graph or pft-dpw");
        }
        if (objective.entropyWeight() != 0 || objective.informationGain() != 0) {
            throw new IllegalArgumentException(
                    planner
                            + " plans on the rewards of states, and cannot serve an entropy term; set reward: {estimator: none} to plan without that term");
        }
    }

    /** Returns whether the same observation was drawn twice at any of the first steps of random play, on a fixed seed. */
    public static <S, A, O> boolean observationsRepeat(Pomdp<S, A, O> problem) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
        List<Arrival<S, A>> arrivals = firstArrivals(problem);
        return arrivals.isEmpty()
                || arrivals.stream()
                        .anyMatch(at -> Stream.generate(() ->
                                                ModelCalls.keyOf(problem.observe(at.action(), at.state(), random)))
                                        .limit(DRAWS)
                                        .distinct()
                                        .count()
                                < DRAWS);
    }

    /** Returns a warning if observations never repeat. */
    public static List<String> observationWarnings(Pomdp<?, ?, ?> problem, String planner) {
        return observationsRepeat(problem)
                ? List.of()
                : List.of(
                        planner
                                + " branches on equal observations, but this problem's observations never repeat, so the planner cannot"
                                + " value information and will not act to gather it; use pomcpow, adaops or belief-graph, or set observation-bin");
    }

    /** Terminal states are left out, because no planner branches on what is observed in them. */
    private static <S, A, O> List<Arrival<S, A>> firstArrivals(Pomdp<S, A, O> problem) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
        ModelCalls<S, A, O> model = new ModelCalls<>(problem);
        List<Arrival<S, A>> arrivals = new ArrayList<>();
        for (int walk = 0; walk < WALKS && arrivals.size() < OBSERVED_STEPS; walk++) {
            S state = problem.initialState(random);
            while (arrivals.size() < OBSERVED_STEPS && !problem.isTerminal(state)) {
                A action = problem.actions().sample(Belief.certain(state), random);
                state = model.nextState(state, action, random);
                if (!problem.isTerminal(state)) {
                    arrivals.add(new Arrival<>(action, state));
                }
            }
        }
        return arrivals;
    }
}
