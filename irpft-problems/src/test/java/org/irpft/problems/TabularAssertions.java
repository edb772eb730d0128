package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;

/** Compares tabular models with their problems and with each other. */
final class TabularAssertions {
    private static final int DRAWS = 400;

    private TabularAssertions() {}

    /** Checks the tables against the problem's samplers and densities, at random pairs of a state and an action. */
    static <S, A, O> void assertTablesDescribe(Pomdp<S, A, O> problem, int pairs) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        TabularModel<S, A, O> tables = problem.tabularModel().orElseThrow();
        assertDrawsFollow(tables.initialBelief(), () -> tables.indexOf(problem.initialState(random)), 50 * DRAWS);
        for (int pair = 0; pair < pairs; pair++) {
            int index = random.nextInt(tables.stateCount());
            int actionIndex = random.nextInt(tables.actions().size());
            S state = tables.state(index);
            A action = tables.actions().get(actionIndex);
            assertThat(tables.indexOf(state)).isEqualTo(index);
            tables.observations().ifPresent(sensor -> {
                SparseDistribution row = sensor.probabilities(actionIndex, index);
                assertDrawsFollow(row, () -> sensor.indexOf(problem.observe(action, state, random)), DRAWS);
                O seen = problem.observe(action, state, random);
                assertThat(Math.exp(problem.logObservationDensity(action, state, seen)))
                        .isCloseTo(row.probabilityOf(sensor.indexOf(seen)), within(1e-12));
            });
            if (!problem.isTerminal(state)) {
                SparseDistribution row = tables.transitions(index, actionIndex);
                assertDrawsFollow(row, () -> tables.indexOf(problem.nextState(state, action, random)), DRAWS);
                for (int entry = 0; entry < row.size(); entry++) {
                    S next = tables.state(row.index(entry));
                    assertThat(Math.exp(
                                    problem.transitionDensity().orElseThrow().logDensity(state, action, next)))
                            .isCloseTo(row.probability(entry), within(1e-12));
                }
            }
        }
    }

    /** Allows five standard deviations, and a few more draws of a rare outcome. */
    private static void assertDrawsFollow(SparseDistribution row, IntSupplier sampler, int draws) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int draw = 0; draw < draws; draw++) {
            counts.merge(sampler.getAsInt(), 1, Integer::sum);
        }
        assertThat(counts.keySet()).allMatch(outcome -> row.probabilityOf(outcome) > 0);
        for (int entry = 0; entry < row.size(); entry++) {
            double mean = draws * row.probability(entry);
            assertThat((double) counts.getOrDefault(row.index(entry), 0))
                    .isCloseTo(mean, within(4 + 5 * Math.sqrt(mean * (1 - row.probability(entry)))));
        }
    }

    /** Returns the initial belief, and all entries of T, Z and the expected reward, in the order of their indices. */
    static <S, A, O> double[] entriesOf(Pomdp<S, A, O> problem) {
        TabularModel<S, A, O> tables = problem.tabularModel().orElseThrow();
        TabularModel.Observations<O> sensor = tables.observations().orElseThrow();
        DoubleStream.Builder all = DoubleStream.builder().add(problem.discount());
        for (int state = 0; state < tables.stateCount(); state++) {
            all.add(tables.initialBelief().probabilityOf(state));
            for (int action = 0; action < tables.actions().size(); action++) {
                double reward = 0;
                for (int next = 0; next < tables.stateCount(); next++) {
                    double probability = tables.transitions(state, action).probabilityOf(next);
                    all.add(probability);
                    reward += probability
                            * problem.reward(
                                    tables.state(state), tables.actions().get(action), tables.state(next));
                }
                all.add(reward);
                assertThat(tables.expectedReward(state, action).orElse(reward)).isCloseTo(reward, within(1e-9));
                for (int seen = 0; seen < sensor.count(); seen++) {
                    all.add(sensor.probabilities(action, state).probabilityOf(seen));
                }
            }
        }
        return all.build().toArray();
    }
}
