package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Watcher;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.report.Interval;
import org.irpft.experiments.internal.study.Study;
import org.irpft.problems.tiger.Tiger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores that no machine's speed affects, and that were found without this code. */
class PublishedScoresTest {
    private static List<Row> play(String problem, int episodes, String... settings) {
        Player<?, ?, ?> player = new Wiring()
                .wire(Shell.resolve("{planners: [random], problem: " + problem + "}", settings)
                        .variants()
                        .get(0));
        return IntStream.range(0, episodes)
                .parallel()
                .mapToObj(episode -> play(player, episode))
                .toList();
    }

    private static <S, A, O> Row play(Player<S, A, O> player, int episode) {
        return player.play(episode, Watcher.none()).row();
    }

    private static void expect(List<Row> rows, ToDoubleFunction<Row> score, double mean, double standardError) {
        Interval ours = Interval.ofMean(rows.stream().mapToDouble(score).toArray());
        assertThat(ours.mean()).isCloseTo(mean, within(4 * Math.hypot(standardError, ours.standardError())));
    }

    @ParameterizedTest
    @CsvSource({"5, -61.95, 0.28, -25.28, 0.16", "20, -55.53, 0.25, -24.63, 0.17"})
    void randomOnLightDark2d(
            int particles, double reward, double rewardError, double discounted, double discountedError) {
        List<Row> rows = play("light-dark-2d", 20_000, "filter.particles=" + particles);
        expect(rows, Row::accumulatedReward, reward, rewardError);
        expect(rows, Row::discountedReturn, discounted, discountedError);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: vdp-tag, barriers: false} | 100 | 3000 | -66.79 | 0.24",
                "sub-hunt | 100 | 20000 | 3.95 | 0.06",
                "light-dark-1d | 30 | 20000 | -84.01 | 0"
            })
    @Tag("long")
    void randomOnTheFieldsProblems(String problem, int steps, int episodes, double mean, double standardError) {
        expect(
                play(problem, episodes, "filter.particles=1", "steps=" + steps),
                Row::discountedReturn,
                mean,
                standardError);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pft-dpw", "pomcpow"})
    void onTigerAPlannerListensAtEvenOddsAndOpensWhenNearlySure(String label) {
        @SuppressWarnings("unchecked")
        Player<Tiger.Side, Tiger.Action, ?> player = (Player<Tiger.Side, Tiger.Action, ?>) new Wiring()
                .wire(Study.labelled(Shell.resolve(BundledStudies.text("tiger")).variants(), label)
                        .get(0));
        for (int seed = 0; seed < 5; seed++) {
            UniformRandomProvider random = Streams.of(seed);
            assertThat(DoubleStream.of(0.5, 0.995, 0.005)
                            .mapToObj(left -> player.newPlanner()
                                    .plan(
                                            Belief.weighted(List.of(Tiger.Side.LEFT, Tiger.Side.RIGHT), left, 1 - left),
                                            Deadline.none(),
                                            random)
                                    .action()))
                    .containsExactly(Tiger.Action.LISTEN, Tiger.Action.OPEN_RIGHT, Tiger.Action.OPEN_LEFT);
        }
    }

    static Stream<String> builtInProblems() {
        return BundledStudies.NAMES.stream()
                .filter(new Catalog(List.of()).problems().names()::contains);
    }

    /** CI sets {@code check.seeds} to 100. */
    @ParameterizedTest
    @MethodSource("builtInProblems")
    void checkRaisesNoFalseAlarm(String problem) {
        IntStream.rangeClosed(1, Integer.getInteger("check.seeds", 1))
                .parallel()
                .forEach(seed -> assertThat(
                                Shell.irpft("check", problem, "--seed", seed).out())
                        .contains("ok    observe agrees", "Planners it can use")
                        .doesNotContain("FAIL"));
    }

    @ParameterizedTest
    @CsvSource({"light-dark-1d, 30, 3.3, 0.5", "sub-hunt, 100, 28.0, 0.6"})
    @Tag("long")
    void qmdpOnTheFieldsProblems(String problem, int steps, double mean, double standardError) {
        expect(
                play(problem, 600, "planners=[qmdp]", "filter.particles=2000", "steps=" + steps),
                Row::discountedReturn,
                mean,
                standardError);
    }
}
