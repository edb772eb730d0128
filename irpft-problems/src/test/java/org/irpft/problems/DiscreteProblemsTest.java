package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.problems.lasertag.LaserTag;
import org.irpft.problems.rocksample.RockSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RockSample and LaserTag against values that were computed from their definitions without this code. */
class DiscreteProblemsTest {
    private static final LaserTag TEST_MAP = new LaserTag(new LaserTag.Parameters(
            Optional.of(Stream.of(
                            new int[] {3, 1},
                            new int[] {6, 4},
                            new int[] {10, 4},
                            new int[] {10, 5},
                            new int[] {2, 6},
                            new int[] {6, 6},
                            new int[] {1, 7},
                            new int[] {5, 7})
                    .map(cell -> new LaserTag.Cell(cell[0], cell[1]))
                    .toList()),
            0.95));
    private static final List<LaserTag.State> PLACINGS = IntStream.range(0, 77 * 77)
            .mapToObj(i -> new LaserTag.State(1 + i % 11, 1 + i / 11 % 7, 1 + i / 77 % 11, 1 + i / 847, false))
            .toList();

    private static <S, A> double[] qmdp(Pomdp<S, A, ?> problem, Belief<S> belief) {
        List<A> actions = problem.actions().list(belief).orElseThrow();
        double[] values = new double[actions.size()];
        problem.stateValues().orElseThrow().meanActionValues(belief, actions, values);
        return values;
    }

    /** The exact return of uniformly random actions. Draws find each state's successors, and the density gives their chances. */
    private static <S, A> double randomReturn(Pomdp<S, A, ?> problem, List<S> start, int steps, int draws) {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
        List<A> actions = problem.actions().list(Belief.of(start)).orElseThrow();
        List<S> states = new ArrayList<>(start);
        Map<S, Integer> indices = new HashMap<>();
        states.forEach(state -> indices.put(state, indices.size()));
        List<double[]> moves = new ArrayList<>();
        for (int from = 0; from < states.size(); from++) {
            S state = states.get(from);
            for (A action : problem.isTerminal(state) ? List.<A>of() : actions) {
                for (S next : Stream.generate(() -> problem.nextState(state, action, random))
                        .limit(draws)
                        .distinct()
                        .toList()) {
                    if (indices.putIfAbsent(next, states.size()) == null) {
                        states.add(next);
                    }
                    moves.add(new double[] {
                        from,
                        indices.get(next),
                        Math.exp(problem.transitionDensity().orElseThrow().logDensity(state, action, next))
                                / actions.size(),
                        problem.reward(state, action, next)
                    });
                }
            }
        }
        double[] values = new double[states.size()];
        for (int step = 0; step < steps; step++) {
            double[] earlier = new double[values.length];
            for (double[] move : moves) {
                earlier[(int) move[0]] += move[2] * (move[3] + problem.discount() * values[(int) move[1]]);
            }
            values = earlier;
        }
        return Arrays.stream(values, 0, start.size()).average().orElseThrow();
    }

    @Test
    void rockSampleHasItsCheckValues() {
        RockSample problem = new RockSample();
        List<RockSample.State> start = IntStream.range(0, 256)
                .mapToObj(good -> new RockSample.State(0, 3, good))
                .toList();
        StateValues<RockSample.State, RockSample.Action> values =
                problem.stateValues().orElseThrow();
        assertThat(values.value(start.get(0))).as("always east").isCloseTo(7.3509, within(1e-4));
        assertThat(Belief.of(start).expectation(values::value)).isCloseTo(28.5048, within(1e-4));
        assertThat(Arrays.stream(qmdp(problem, Belief.of(start))).max().orElseThrow())
                .isCloseTo(27.6995, within(1e-4));
        assertThat(randomReturn(problem, start, 300, 1)).isCloseTo(-238.813, within(1e-3));
        // Rock 3 lies six cells to the east.
        assertThat(Math.exp(problem.logObservationDensity(
                        new RockSample.Action(RockSample.Kind.CHECK, 3), start.get(8), RockSample.Reading.GOOD)))
                .isCloseTo((1 + Math.pow(2, -0.3)) / 2, within(1e-12));
    }

    @Test
    void laserTagHasItsCheckValues() {
        StateValues<LaserTag.State, LaserTag.Action> values =
                TEST_MAP.stateValues().orElseThrow();
        assertThat(Math.exp(TEST_MAP.logObservationDensity(
                        LaserTag.Action.TAG,
                        new LaserTag.State(1, 2, 11, 7, false),
                        LaserTag.Reading.of(4, 9, 0, 0, 6, 2, 0, 0))))
                .isCloseTo(0.00258604, within(1e-8));
        assertThat(Belief.of(PLACINGS).expectation(values::value)).isCloseTo(-0.95985, within(1e-5));
        assertThat(qmdp(TEST_MAP, Belief.of(PLACINGS)))
                .containsExactly(new double[] {-2.1995, -2.1678, -2.1363, -2.2111, -11.0377}, within(1e-4));
        assertThat(values.value(new LaserTag.State(1, 1, 10, 7, false))).isCloseTo(-7.0743, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"50, -51.1346", "100, -55.0176"})
    void randomPlayOnLaserTagEarnsItsExactReturn(int steps, double expected) {
        assertThat(randomReturn(TEST_MAP, PLACINGS, steps, 70)).isCloseTo(expected, within(1e-4));
    }
}
