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
import org.irpft.core.internal.key.MomentKey;
import org.irpft.core.internal.key.StableHash;
import org.irpft.core.internal.key.Survey;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.toolkit.Simulator;

/**
 * The numbers that a problem, a reward and a key give in random play on a fixed seed. They show whether knowledge was
 * learnt for another problem, unless the two problems differ only in states that random play does not reach.
 *
 * @param version the format version of the knowledge file. In version 1 the rewards come from the particle filter, whose
 *     draws then affect all the numbers. From version 2 on, only the problem's own methods draw.
 */
public record Fingerprint(int version, List<Double> problem, List<Double> reward, long key, boolean finiteHorizon) {
    static final int VERSION = 2;

    private static final int WALKS = 8;
    private static final int STEPS = 30;
    private static final int PARTICLES = 4;
    private static final double TOLERANCE = 1e-6;

    /** Returns the fingerprint for a new file. */
    static <S> Fingerprint current(Objective<S, ?, ?> objective, BeliefKey<S> key, boolean finiteHorizon) {
        return compute(VERSION, objective, key, finiteHorizon);
    }

    /** Says what this stored fingerprint was made for, if that is not the given objective, key and horizon. */
    <S> Optional<String> mismatch(Objective<S, ?, ?> objective, BeliefKey<S> beliefKey, boolean hasFiniteHorizon) {
        return compute(version, objective, beliefKey, hasFiniteHorizon).difference(this);
    }

    private static <S, A, O> Fingerprint compute(
            int version, Objective<S, A, O> objective, BeliefKey<S> usedKey, boolean finiteHorizon) {
        Pomdp<S, A, O> problem = objective.problem();
        // A key numbers the lambdas in states as it meets them, so a key that has been used may have other numbers.
        BeliefKey<S> key = usedKey instanceof MomentKey<S> moments ? moments.unusedCopy() : usedKey;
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
            A first = problem.actions().sample(belief, random);
            rewards.add(
                    version == 1
                            ? Simulator.of(objective.withParticleFilter())
                                    .step(belief, first, random)
                                    .reward()
                            : new FixedUpdate<>(problem, belief, first, random).reward(objective));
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
        return new Fingerprint(version, model, rewards, cells, finiteHorizon);
    }

    /** Says what the other fingerprint was made for, if the two differ. */
    private Optional<String> difference(Fingerprint other) {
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
