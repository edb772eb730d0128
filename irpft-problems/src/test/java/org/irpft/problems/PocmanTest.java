package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.problems.pocman.Game;
import org.irpft.problems.pocman.Pocman;
import org.irpft.problems.pocman.Pocman.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares Pocman with statistics of 200,000 episodes of FullPocman in the C++ DESPOT package. */
class PocmanTest {
    private static final List<Move> MOVES = List.of(Move.values());
    private static final int STATISTICS = 15;

    /** The open directions at the start are east and west. */
    private static final int FIRST_OBSERVATION = 0b1010 << 4;

    private final Pocman problem = new Pocman();
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

    enum Walk {
        /** Takes uniformly random moves. */
        UNIFORM,
        /** Takes uniformly random moves among those that are open and do not reverse the last move. */
        ONWARD,
        /** Takes eight moves west and two moves south to a pill, and then walks onward. */
        PILL_THEN_ONWARD
    }

    /**
     * The means and the standard errors of an episode's discounted return, total reward, steps, steps with power, ghosts
     * eaten, and steps with each of the ten bits of the observation set.
     */
    static Stream<Arguments> authorsStatistics() {
        return Stream.of(
                Arguments.of(
                        Walk.UNIFORM,
                        new double[] {
                            -167.3076, -415.2396, 31.7083, 0.2382, 0.0001, 1.5293, 1.1058, 0.1716, 1.2860, 12.3963,
                            23.0008, 14.1283, 23.0100, 20.1617, 3.6479
                        },
                        new double[] {
                            0.1035, 0.4831, 0.0429, 0.0042, 0.0000, 0.0053, 0.0048, 0.0016, 0.0050, 0.0242, 0.0308,
                            0.0230, 0.0308, 0.0261, 0.0068
                        }),
                Arguments.of(
                        Walk.ONWARD,
                        new double[] {
                            22.7378, 18.0821, 40.1458, 8.5867, 0.0103, 1.8132, 1.6754, 0.7213, 1.7168, 20.1049, 26.1278,
                            19.0984, 26.1406, 26.9964, 3.2968
                        },
                        new double[] {
                            0.1056, 0.2185, 0.0584, 0.0234, 0.0002, 0.0054, 0.0069, 0.0042, 0.0070, 0.0303, 0.0398,
                            0.0289, 0.0398, 0.0410, 0.0093
                        }),
                Arguments.of(
                        Walk.PILL_THEN_ONWARD,
                        new double[] {
                            55.9407, 68.4257, 51.7632, 18.8086, 0.0061, 2.1235, 2.0797, 0.6875, 1.6588, 24.7207,
                            35.7066, 22.8097, 33.7947, 36.9133, 3.0447
                        },
                        new double[] {
                            0.0481, 0.1863, 0.0476, 0.0164, 0.0002, 0.0058, 0.0069, 0.0041, 0.0069, 0.0253, 0.0323,
                            0.0244, 0.0327, 0.0304, 0.0097
                        }));
    }

    @ParameterizedTest
    @MethodSource("authorsStatistics")
    void randomWalksHaveTheAuthorsStatistics(Walk walk, double[] means, double[] standardErrors) {
        List<RandomPlay> samples =
                Stream.generate(RandomPlay::new).limit(STATISTICS).toList();
        for (int episode = 0; episode < 20_000; episode++) {
            double[] statistics = play(walk);
            IntStream.range(0, STATISTICS).forEach(i -> samples.get(i).add(statistics[i]));
        }
        // The expected values are rounded to four decimals.
        IntStream.range(0, STATISTICS).forEach(i -> samples.get(i).assertMeanIs(means[i], standardErrors[i] + 5e-5));
    }

    private double[] play(Walk walk) {
        double[] statistics = new double[STATISTICS];
        Game game = problem.initialState(random);
        int observation = FIRST_OBSERVATION;
        int reverse = -1;
        double weight = 1;
        for (int step = 0; step < 90 && !problem.isTerminal(game); step++) {
            int direction = direction(walk, step, observation, reverse);
            Move move = MOVES.get(direction);
            Game next = problem.nextState(game, move, random);
            double reward = problem.reward(game, move, next);
            observation = problem.observe(move, next, random);
            statistics[0] += weight * reward;
            statistics[1] += reward;
            statistics[2]++;
            statistics[3] += next.power() > 0 ? 1 : 0;
            statistics[4] += reward == 24 || reward == 34 ? 1 : 0;
            for (int bit = 0; bit < 10; bit++) {
                statistics[5 + bit] += observation >> bit & 1;
            }
            weight *= problem.discount();
            reverse = (direction + 2) % 4;
            game = next;
        }
        return statistics;
    }

    private int direction(Walk walk, int step, int observation, int reverse) {
        if (walk == Walk.PILL_THEN_ONWARD && step < 10) {
            return step < 8 ? 3 : 2;
        }
        int direction = random.nextInt(4);
        while (walk != Walk.UNIFORM && (direction == reverse || (observation >> (4 + direction) & 1) == 0)) {
            direction = random.nextInt(4);
        }
        return direction;
    }

    @Test
    void recoveryExplainsWhatAnotherGameObserved() {
        int draws = 0;
        int explained = 0;
        for (int episode = 0; episode < 100; episode++) {
            Game truth = problem.initialState(random);
            Game guess = problem.initialState(random);
            for (int step = 0; step < 90; step++) {
                Move move = problem.rolloutPolicy().orElseThrow().action(Belief.certain(truth), random);
                truth = problem.nextState(truth, move, random);
                if (problem.isTerminal(truth)) {
                    break;
                }
                Integer observation = problem.observe(move, truth, random);
                guess = problem.recovery().orElseThrow().draw(Belief.certain(guess), move, observation, random);
                assertThat(List.of(guess.x(), guess.y())).containsExactly(truth.x(), truth.y());
                draws++;
                explained += problem.logObservationDensity(move, guess, observation) == 0 ? 1 : 0;
            }
        }
        assertThat(draws).isGreaterThan(5000);
        assertThat((double) explained / draws).isGreaterThan(0.95);
    }
}
