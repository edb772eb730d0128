package org.irpft.core.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.key.StableHash;
import org.irpft.core.internal.key.Survey;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.toolkit.Outcome;
import org.irpft.core.toolkit.Simulator;

/**
 * What a problem, a reward and a key give on a fixed seed. It tells knowledge of another from its own, unless they
 * differ only where random play does not get.
 */
public record Fingerprint(List<Double> problem, List<Double> reward, long key, boolean finiteHorizon) {
    private static final int WALKS = 8;
    private static final int STEPS = 30;
    private static final int PARTICLES = 4;
    private static final double TOLERANCE = 1e-6;

    public static <S, A, O> Fingerprint of(Objective<S, A, O> objective, BeliefKey<S> key, boolean finiteHorizon) {
        Pomdp<S, A, O> problem = objective.problem();
        Simulator<S, A> simulator = Simulator.of(objective);
        UniformRandomProvider random = Streams.of(0);
        List<Double> model = new ArrayList<>(List.of(problem.discount()));
        List<Double> rewards = new ArrayList<>(
                List.of(objective.entropyWeight(), objective.informationGain(), objective.informationDiscount()));
        long cells = 0;
        for (int walk = 0; walk < WALKS; walk++) {
            S state = Survey.liveState(problem, random);
            Belief<S> belief = Belief.of(Stream.generate(() -> Survey.liveState(problem, random))
                    .limit(PARTICLES)
                    .toList());
            Outcome<S> outcome = simulator.step(belief, problem.actions().sample(belief, random), random);
            rewards.add(outcome.reward());
            cells = StableHash.mix(cells + key.cellOf(belief));
            double[] sums = new double[3];
            for (int step = 0; step < STEPS; step++) {
                A action = problem.actions().sample(Belief.certain(state), random);
                S next = Model.nextState(problem, state, action, random);
                sums[0] += Model.reward(problem, state, action, next);
                sums[1] += Math.max(
                        -1e3, Model.logLikelihood(problem, action, next, Model.observe(problem, action, next, random)));
                sums[2] += problem.coordinates()
                        .map(axes -> Arrays.stream(axes.toArray(next)).sum())
                        .orElse(0.0);
                state = problem.isTerminal(next) ? state : next;
                cells = StableHash.mix(cells + key.cellOf(Belief.certain(state)));
            }
            Arrays.stream(sums).forEach(model::add);
        }
        return new Fingerprint(model, rewards, cells, finiteHorizon);
    }

    /** What the other was made for, if not for the same. */
    public Optional<String> difference(Fingerprint other) {
        return !isNear(problem, other.problem)
                ? Optional.of("another problem: its discount, moves, observations or rewards differ")
                : !isNear(reward, other.reward)
                        ? Optional.of("another reward: its entropy terms, estimator or belief reward differ")
                        : key != other.key
                                ? Optional.of("another key, which sorts beliefs into other cells")
                                : finiteHorizon != other.finiteHorizon
                                        ? Optional.of(other.finiteHorizon ? "a finite horizon" : "an endless horizon")
                                        : Optional.empty();
    }

    private static boolean isNear(List<Double> first, List<Double> second) {
        return first.size() == second.size()
                && IntStream.range(0, first.size())
                        .allMatch(i ->
                                Math.abs(first.get(i) - second.get(i)) <= TOLERANCE * (1 + Math.abs(first.get(i))));
    }
}
