package org.irpft.filters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.TabularModel;

/** A seeded POMDP of a few states, with sparse tables. The last state is terminal. */
final class RandomTables {
    static final int STATES = 5;
    static final int ACTIONS = 2;
    static final int OBSERVATIONS = 3;

    final double[] start;
    final double[][][] transitions = new double[STATES][ACTIONS][];
    final double[][][] sensor = new double[ACTIONS][STATES][];
    final double[][][] rewards = new double[STATES][ACTIONS][];

    RandomTables(long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        start = Arrays.copyOf(distribution(STATES - 1, random), STATES);
        for (int s = 0; s < STATES; s++) {
            for (int a = 0; a < ACTIONS; a++) {
                transitions[s][a] = distribution(STATES, random);
                sensor[a][s] = distribution(OBSERVATIONS, random);
                rewards[s][a] = random.doubles(STATES, -5, 5).toArray();
            }
        }
    }

    private static double[] distribution(int size, UniformRandomProvider random) {
        double[] weights =
                random.doubles(size, -0.4, 1).map(weight -> Math.max(0, weight)).toArray();
        weights[0] += 0.1;
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static Belief<Integer> belief(double[] probabilities) {
        return Belief.weighted(upTo(probabilities.length), probabilities);
    }

    /** Returns the problem without an observation density, so that only its table gives the likelihoods. */
    PomdpBuilder<Integer, Integer, Integer> builder() {
        return Pomdp.<Integer, Integer, Integer>builder()
                .initialState(belief(start)::sample)
                .actions(upTo(ACTIONS))
                .nextState((s, a, random) -> belief(transitions[s][a]).sample(random))
                .observe((a, next, random) -> belief(sensor[a][next]).sample(random))
                .reward((s, a, next) -> rewards[s][a][next])
                .terminal(s -> s == STATES - 1)
                .coordinates(
                        Coordinates.<Integer>ofCategory("parity", s -> s % 2).andCategory("state", s -> s))
                .discount(0.9)
                .tabularModel(TabularModel.of(
                        upTo(STATES),
                        upTo(ACTIONS),
                        belief(start),
                        (s, a) -> belief(transitions[s][a]),
                        upTo(OBSERVATIONS),
                        (a, next) -> belief(sensor[a][next])));
    }

    Pomdp<Integer, Integer, Integer> problem() {
        return builder()
                .logObservationDensity((a, next, o) -> Math.log(sensor[a][next][o]))
                .build();
    }

    /** Returns the optimal Q over so many steps, for a belief that need not sum to 1. */
    double actionValue(double[] belief, int action, int steps) {
        double value = 0;
        for (int o = 0; o < OBSERVATIONS; o++) {
            double[] next = new double[STATES];
            for (int s = 0; s < STATES - 1; s++) {
                for (int t = 0; t < STATES; t++) {
                    double joint = belief[s] * transitions[s][action][t] * sensor[action][t][o];
                    next[t] += joint;
                    value += joint * rewards[s][action][t];
                }
            }
            value += steps == 1 ? 0 : 0.9 * Math.max(actionValue(next, 0, steps - 1), actionValue(next, 1, steps - 1));
        }
        return value;
    }
}
