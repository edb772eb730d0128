package org.irpft.experiments.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out by hand, or come from SciPy 1.10. */
class StatisticsTest {
    /** From {@code binomtest(k, n).proportion_ci(method="wilson")}. */
    @ParameterizedTest
    @CsvSource({
        "0, 20, 0, 0.161125158",
        "1, 29, 0.006113214, 0.171755219",
        "81, 263, 0.255288520, 0.366209577",
        "20, 20, 0.838874842, 1"
    })
    void wilsonsInterval(int events, int trials, double lower, double upper) {
        assertEnds(Rates.wilson(events, trials), (double) events / trials, lower, upper, 1e-9);
    }

    /** From a numerical maximisation of the multinomial likelihood, and {@code binomtest}. */
    @ParameterizedTest
    @CsvSource({
        "12, 2, 50, 0.0611124, 0.3447087, 0.012939453125",
        "0, 0, 30, -0.1135134, 0.1135134, 1",
        "1, 7, 21, -0.5172323, -0.0260030, 0.0703125",
        "5, 0, 10, 0.0837008, 0.7634069, 0.0625"
    })
    void tangosIntervalAndMcNemarsTest(int first, int second, int pairs, double lower, double upper, double p) {
        assertEnds(Rates.pairedDifference(first, second, pairs), (double) (first - second) / pairs, lower, upper, 1e-6);
        assertThat(Rates.pairedPValue(first, second)).isCloseTo(p, within(1e-12));
    }

    @Test
    void correctionsCountOnlyTheComparisonsThatWereMade() {
        double[] values = {0.01, 0.04, 0.03, 0.005, 0.6, Double.NaN};
        assertThat(PValues.holm(values)).startsWith(new double[] {0.04, 0.09, 0.09, 0.025, 0.6}, within(1e-12));
        assertThat(PValues.bonferroni(values)).startsWith(new double[] {0.05, 0.2, 0.15, 0.025, 1}, within(1e-12));
        assertThat(PValues.holm(values)[5]).isNaN();
    }

    @Test
    void theTestOfADifference() {
        assertThat(PValues.ofDifference(1.8, Math.sqrt(3.7 / 5), 4)).isCloseTo(0.104539999778, within(1e-10));
        assertThat(PValues.ofDifference(0, 0, 4)).isEqualTo(1);
        assertThat(PValues.ofDifference(3, 0, 4)).isEqualTo(2.0 / 32);
        assertThat(PValues.ofDifference(3, Double.NaN, 0)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"0.05, 1", "0.2, 1.5", "0.25, 1.8", "0.3, 2", "1, 5.5"})
    void theTailMeanCountsPartOfTheSampleAtItsEdge(double alpha, double expected) {
        Estimate cvar = new TailMean(new double[] {7, 1, 9, 3, 10, 2, 8, 4, 6, 5}, alpha).estimate();
        assertThat(cvar.value()).isCloseTo(expected, within(1e-12));
        assertThat(Double.isNaN(cvar.lower())).isEqualTo(alpha < 0.2);
    }

    @Test
    void theScaleRunsFromTheRandomPolicyToTheReference() {
        double[] means = {-4, -10, 6, -12};
        OptionalInt random = OptionalInt.of(1);
        assertThat(ScoreScale.of(means, random, OptionalDouble.empty(), true).normalised(-2))
                .isEqualTo(0.5);
        assertThat(ScoreScale.of(means, random, OptionalDouble.of(22), true).normalised(-2))
                .isEqualTo(0.25);
        assertThat(ScoreScale.of(means, OptionalInt.empty(), OptionalDouble.empty(), true)
                        .normalised(-3))
                .isEqualTo(0.5);
        assertThat(ScoreScale.of(means, random, OptionalDouble.empty(), false).normalised(-11))
                .isEqualTo(0.5);
        assertThat(ScoreScale.of(means, random, OptionalDouble.of(-11), true).isUsable())
                .isFalse();
        assertThat(ScoreScale.of(means, random, OptionalDouble.of(-11), false).isUsable())
                .isTrue();
        assertThat(ScoreScale.of(means, OptionalInt.of(2), OptionalDouble.empty(), true)
                        .isUsable())
                .isFalse();
    }

    /** From NumPy with 100,000 resamples, and {@code trim_mean}. */
    @Test
    void aggregatesAndTheirIntervals() {
        List<double[][]> problems = IntStream.range(0, 3)
                .mapToObj(p -> IntStream.range(0, 2)
                        .mapToObj(a -> IntStream.range(0, 20)
                                .mapToDouble(e -> Math.sin(1 + 7 * p + 3 * a + e * e) + 0.3 * a + Math.cos(e + p))
                                .toArray())
                        .toArray(double[][]::new))
                .toList();
        Aggregates aggregates = new Aggregates(problems, 10_000, 1);
        assertEnds(aggregates.means().get(1), 0.16644898375309966, -0.0696, 0.4093, 0.01);
        assertEnds(aggregates.interquartileMeans().get(1), 0.019319343842981552, -0.2389, 0.3364, 0.01);
        assertEnds(aggregates.differencesFrom(0).get(1), -0.022492029623751363, -0.3677, 0.3312, 0.015);
        assertEnds(aggregates.probabilitiesOfBeating(0).get(1), 26.0 / 60, 0.3167, 0.5667, 0.017);
        assertEnds(aggregates.profile(1, new double[] {-9, 0.5, 9}).get(1), 0.35, 0.2333, 0.4667, 0.017);
    }

    @Test
    void episodesStayPairedAndProblemsWeighAlike() {
        Aggregates aggregates = new Aggregates(
                List.of(new double[][] {{0, 10, 20, 30}, {1, 11, 21, 31}}, new double[][] {{0, 2}, {0, 2}}), 200, 1);
        assertThat(aggregates.means().get(0).value()).isCloseTo(8, within(1e-12));
        assertEnds(aggregates.differencesFrom(0).get(1), 0.5, 0.5, 0.5, 1e-12);
        assertEnds(aggregates.probabilitiesOfBeating(0).get(1), 0.75, 0.75, 0.75, 1e-12);
        // In eighths the scores are 0, 0, 0, 2, 2, 10, 20, 30.
        assertThat(aggregates.interquartileMeans().get(0).value()).isCloseTo(3.5, within(1e-12));
    }

    @Test
    void aSingleEpisodeGivesNoInterval() {
        assertThat(new Aggregates(List.<double[][]>of(new double[][] {{3}}), 100, 1).means())
                .containsExactly(Estimate.withoutInterval(3));
    }

    private static void assertEnds(Estimate estimate, double value, double lower, double upper, double tolerance) {
        assertThat(estimate.value()).isCloseTo(value, within(1e-12));
        assertThat(estimate.lower()).isCloseTo(lower, within(tolerance));
        assertThat(estimate.upper()).isCloseTo(upper, within(tolerance));
    }
}
