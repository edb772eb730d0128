package org.irpft.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.offline.Solving.after;
import static org.irpft.offline.Solving.solved;
import static org.irpft.offline.Solving.solverOf;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds against values that are found by other methods. The build runs it with both kernels. */
class SoundnessTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, 12);
    }

    /** Checks the bounds before any work and after each of many slices, and returns the last. */
    private static ValueInterval enclosing(Solver<?, ?> solver, double value, double error, double precision) {
        Solver.Outcome outcome = Solver.Outcome.STOPPED;
        for (int steps = 1; ; steps += 1 + steps / 3) {
            ValueInterval bounds = solver.bounds();
            assertThat(bounds.lower()).isLessThanOrEqualTo(value + error);
            assertThat(bounds.upper()).isGreaterThanOrEqualTo(value - error).isGreaterThanOrEqualTo(bounds.lower());
            if (outcome != Solver.Outcome.STOPPED || steps > 3000) {
                return bounds;
            }
            outcome = solver.improve(precision, after(steps));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundsEncloseExactValueIterationAndClose(long seed) {
        RandomPomdp problem = new RandomPomdp(seed, 1, 2, 3, 2, 0.9);
        double exact = TwoStateOptimum.of(problem, 230);
        assertThat(enclosing(solverOf(problem).build(), exact, 1e-8, 1e-4).gap())
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundsEncloseBruteForceWithAndWithoutVisibleVariables(long seed) {
        boolean mixed = seed % 2 == 0;
        RandomPomdp problem = mixed ? new RandomPomdp(seed, 2, 3, 2, 2, 0.2) : new RandomPomdp(seed, 1, 5, 2, 2, 0.3);
        int horizon = mixed ? 6 : 8;
        Solver<?, ?> solver = solverOf(problem).threads(seed % 4 < 2 ? 1 : 2).build();
        ValueInterval bounds =
                enclosing(solver, problem.bruteForce(problem.initial, horizon), problem.tail(horizon), 1e-6);
        assertThat(bounds.gap()).isLessThan(1e-5);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPolicyEarnsItsLowerBoundAtEveryStage(long seed) {
        RandomPomdp problem = new RandomPomdp(seed, 1, 6, 3, 2, 0.45);
        for (int steps : new int[] {0, 10, 200}) {
            Solver<Integer, Integer> solver = solved(problem, 0, steps);
            assertThat(problem.returnOf(solver.policy(), problem.initial, 10))
                    .isBetween(
                            solver.bounds().lower() - problem.tail(10),
                            solver.bounds().upper() + problem.tail(10));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-12, 1, 1e12, 1e200})
    void tigerHasItsValueAtAnyScaleOfRewards(double scale) {
        double exact = TwoStateOptimum.of(RandomPomdp.tiger(), 520);
        assertThat(exact).isCloseTo(19.371, within(1e-3));
        Solver<?, ?> solver = solverOf(RandomPomdp.tiger().scaled(scale, 0)).build();
        assertThat(enclosing(solver, scale * exact, scale * 1e-8, scale * 1e-5).gap())
                .isLessThan(scale * 1e-5);
    }

    @Test
    void aLargeConstantRewardHidesNoDigits() {
        double exact = TwoStateOptimum.of(RandomPomdp.tiger(), 520) + 1e7 / (1 - 0.95);
        Solver<?, ?> solver = solverOf(RandomPomdp.tiger().scaled(1, 1e7)).build();
        assertThat(enclosing(solver, exact, 1e-6, 0.01).gap()).isLessThan(0.01);
    }

    @Test
    void aPrecisionOfZeroEndsAtTheLimitOfRounding() {
        Solver<?, ?> solver = solverOf(RandomPomdp.tiger()).build();
        assertThat(solver.improve(0, after(200_000))).isEqualTo(Solver.Outcome.ROUNDING_LIMIT);
        assertThat(solver.bounds().gap()).isBetween(0.0, 1e-7);
    }

    @Test
    void hurriedFirstBoundsAreStillValid() {
        for (int sweeps : new int[] {0, 1, 5, 50}) {
            RandomPomdp problem = new RandomPomdp(5, 1, 2, 3, 2, 0.9);
            Solver<?, ?> solver = solverOf(problem).hurryWhen(after(sweeps)).build();
            assertThat(enclosing(solver, TwoStateOptimum.of(problem, 230), 1e-8, 1e-2)
                            .gap())
                    .isLessThan(1e-2);
        }
    }

    @Test
    void anUncertainFirstVisibleValueIsSeenByTheSolverButNotAssumedOfEpisodes() {
        RandomPomdp problem = new RandomPomdp(4, 2, 2, 3, 2, 0.1);
        problem.initial = new double[] {0.1, 0.3, 0.4, 0.2};
        double seen = problem.bruteForce(new double[] {0.1, 0.3, 0, 0}, 5)
                + problem.bruteForce(new double[] {0, 0, 0.4, 0.2}, 5);
        double unseen = problem.bruteForce(problem.initial, 5);
        assertThat(seen).isGreaterThan(unseen + 0.01);
        Solver<Integer, Integer> solver = solverOf(problem).build();
        enclosing(solver, seen, problem.tail(5), 1e-6);
        assertThat(solver.policy().certifiedValue().unlimited().lower())
                .isBetween(unseen - 0.05, unseen + problem.tail(5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theIntervalForShortEpisodesContainsTheirOptimum(long seed) {
        RandomPomdp problem = new RandomPomdp(seed, 1, 4, 2, 2, 0.7).scaled(1, (double) (seed % 4) - 2);
        CertifiedValue value = solved(problem, 1e-4, 500).policy().certifiedValue();
        for (int steps = 1; steps <= 6; steps++) {
            assertThat(problem.bruteForce(problem.initial, steps))
                    .isBetween(
                            value.forSteps(steps).lower(), value.forSteps(steps).upper());
        }
        assertThat(value.forSteps(100).gap()).isCloseTo(value.unlimited().gap(), within(1e-9));
    }

    @Test
    void aSmallMemoryEndsTheSearchWithValidBounds() {
        RandomPomdp problem = new RandomPomdp(7, 1, 30, 4, 4, 0.95);
        Solver<?, ?> cramped = solverOf(problem).memoryLimit(200_000).build();
        assertThat(cramped.improve(0, after(100_000))).isEqualTo(Solver.Outcome.MEMORY_FULL);
        ValueInterval roomy = solved(problem, 0, 2000).bounds();
        assertThat(cramped.bounds().lower()).isLessThan(roomy.upper());
        assertThat(cramped.bounds().upper()).isGreaterThan(roomy.lower());
        assertThat(cramped.bounds().gap())
                .isLessThan(solved(problem, 0, 0).bounds().gap());
    }

    @Test
    void aProblemThatStartsTerminalIsWorthNothing() {
        RandomPomdp problem = new RandomPomdp(1, 1, 3, 2, 2, 0.9);
        Arrays.fill(problem.terminal, true);
        Solver<Integer, Integer> solver = solved(problem, 1e-3, 10);
        assertThat(solver.bounds()).isEqualTo(new ValueInterval(0, 0));
        assertThat(solver.policy().graph(10)).isEmpty();
    }

    @Test
    void printedEndsAreRoundedOutward() {
        ValueInterval interval = new ValueInterval(-1.23456749, 1.23456701);
        assertThat(interval.lowerText()).isEqualTo("-1.23457");
        assertThat(interval.upperText()).isEqualTo("1.23457");
        ValueInterval narrow = new ValueInterval(19.37136839999, 19.37146840001);
        assertThat(narrow.lowerText()).isEqualTo("19.3713683");
        assertThat(narrow.upperText()).isEqualTo("19.3714685");
    }
}
