package org.irpft.experiments.internal.episode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.ValueIteration;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.Shell;
import org.irpft.tutorial.Ledge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetricsTest {
    private final Pomdp<Integer, Integer, Boolean> ledge = new Ledge().create(new Ledge().defaults());

    private Player<Integer, Integer, Boolean> walking(int move, String keys) {
        return new Player<>(
                Episodes.variant("problem: tiger, " + keys),
                Objective.of(ledge),
                ledge,
                () -> (belief, deadline, random) -> Decision.of(move));
    }

    /** One state, which is observed with standard normal noise. */
    private static PomdpBuilder<Integer, Integer, Double> noise() {
        return Pomdp.<Integer, Integer, Double>builder()
                .initialState(random -> 0)
                .actions(List.of(0))
                .nextState((state, action, random) -> state)
                .observe((action, next, random) -> Normal.sample(0, 1, random))
                .logObservationDensity((action, next, seen) -> Normal.logDensity(seen, 0, 1))
                .discount(1);
    }

    private static List<Double> values(Row row) {
        return Stream.of("success", "on_ledge", "final_distance")
                .map(row.metrics()::get)
                .toList();
    }

    @Test
    void theDocsShowTheCompiledExample() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/irpft/tutorial/Ledge.java"));
        assertThat(Files.readString(Path.of("../docs/metrics.md")))
                .contains(source.substring(source.indexOf("import ")));
    }

    @Test
    void declaredMetricsFollowTheTrueEpisode() {
        assertThat(values(Episodes.row(walking(1, "start: 1, steps: 9"), 0))).containsExactly(1.0, 0.0, 0.0);
        assertThat(values(Episodes.row(walking(1, "start: 1, steps: 2"), 0))).containsExactly(0.0, 0.0, 1.0);
        assertThat(values(Episodes.row(walking(-1, "start: 1, steps: 3"), 0))).containsExactly(0.0, 1.0, 4.0);
        Row withoutSteps = Episodes.row(walking(1, "start: 4"), 0);
        assertThat(values(withoutSteps)).containsExactly(Double.NaN, 0.0, Double.NaN);
        assertThat(withoutSteps.metrics().get("beeps")).isZero();
    }

    @Test
    void builtInMetricsChangeNoDraw() {
        String study = "problem: light-dark-2d, steps: 4, planners: [{type: pft-dpw, simulations: 10, depth: 2}]";
        Player<?, ?, ?> measured =
                Episodes.wire(study + ", metrics: [{type: cvar, level: 0.025}, filter-error, decision-time]");
        assertThat(measured.metrics())
                .endsWith(
                        MetricInfo.cvar("return_cvar_2p5", 0.025, Better.HIGHER),
                        MetricInfo.mean("filter_error", Better.LOWER),
                        MetricInfo.mean("decision_seconds_p99", Better.LOWER));
        Row row = Episodes.row(measured, 0);
        assertThat(row.accumulatedReward())
                .isEqualTo(Episodes.row(Episodes.wire(study), 0).accumulatedReward());
        assertThat(row.metrics().get("return_cvar_2p5")).isEqualTo(row.discountedReturn());
        assertThat(row.metrics().get("decision_seconds_p99")).isPositive();
    }

    @Test
    void theFilterErrorIsTheMeanDistanceAfterEachStep() {
        assertThat(Episodes.row(Episodes.wire("problem: light-dark-2d, steps: 3, metrics: [filter-error]"), 0)
                        .metrics()
                        .get("filter_error"))
                .isCloseTo(meanDistance(Episodes.wire("problem: light-dark-2d, steps: 4")), within(1e-12));
        assertThatThrownBy(Episodes.wire(ledge, "metrics: [filter-error]")::metrics)
                .hasMessageContaining("filter-error needs state coordinates");
    }

    private static <S, A, O> double meanDistance(Player<S, A, O> player) {
        var axes = player.world().coordinates().orElseThrow();
        return Episodes.moments(player, 0).stream()
                .skip(1)
                .mapToDouble(at -> Math.hypot(
                        at.belief().expectation(state -> axes.toArray(state)[0]) - axes.toArray(at.state())[0],
                        at.belief().expectation(state -> axes.toArray(state)[1]) - axes.toArray(at.state())[1]))
                .average()
                .orElseThrow();
    }

    @Test
    @Tag("long")
    void everyColumnOfTheEpisodesIsRefusedAsAName(@TempDir Path folder) {
        Shell shell = new Shell(folder);
        shell.study("{problem: tiger, episodes: 1, steps: 1, planners: [random]}")
                .succeeds();
        for (String column :
                shell.read("out/episodes.csv").lines().findFirst().orElseThrow().split(",", -1)) {
            List<Metric<Object, Object, Object>> metrics = List.of(
                    Metric.sum("wrong_doors", Better.LOWER, step -> 0), Metric.sum(column, Better.LOWER, step -> 0));
            assertThatThrownBy(() -> MetricNames.requireFree(metrics)).hasMessageContaining(column);
        }
    }

    @Test
    void collisionsAndImpossibleValuesAreRefused() {
        assertThatThrownBy(() -> Episodes.wire("problem: tiger, metrics: [cvar, cvar]"))
                .hasMessageContaining("would share a column");
        assertThatThrownBy(() -> MetricNames.requireFree(List.of(Metric.sum("Steps_se", Better.LOWER, step -> 0))))
                .hasMessageContaining("collides with the column steps");
        Metric<Integer, Integer, Double> count = Metric.sum("count", Better.LOWER, step -> 1);
        Pomdp<Integer, Integer, Double> problem = noise().reward((state, action, next) -> 0)
                .metric(count.describedBy(MetricInfo.rate("count", Better.LOWER)))
                .build();
        assertThat(Episodes.wire(problem, "steps: 2").play(0, Watcher.none()).failure())
                .startsWith("the metric count is 2.0, but must be 0 or 1");
    }

    @Test
    void theEpisodePaysTheObservationRewardAndValueIterationUsesItsMean() {
        Player<Integer, Integer, Boolean> player = walking(1, "start: 2");
        assertThat(IntStream.range(0, 30)
                        .mapToObj(episode -> Episodes.row(player, episode).discountedReturn()))
                .contains(-1 - 0.95)
                .isSubsetOf(-1 - 0.95, -3 - 0.95, -1 - 0.95 * 3, -3 - 0.95 * 3)
                .anyMatch(value -> value < -2);
        ValueIteration<Integer, Integer> values = new ValueIteration<>(
                ledge,
                () -> List.of(0, 1, 2, 3),
                List.of(-1, 1),
                (cell, move) -> Belief.certain(Math.max(0, cell + move)));
        assertThat(values.value(2)).isCloseTo(-1.2 - 0.95 * 1.2, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pomcp", "pomcpow", "pft-dpw"})
    void plannersUseTheMeanOfTheObservationReward(String planner) {
        Decision<Integer> decision = Episodes.wire(
                        ledge, "planners: [{type: " + planner + ", depth: 1, simulations: 20}]")
                .newPlanner()
                .plan(Belief.certain(2), Deadline.none(), Streams.of(1));
        assertThat(decision.values())
                .hasSize(2)
                .allSatisfy(
                        value -> assertThat(value.value()).isCloseTo(value.action() == 1 ? -1.2 : -2.6, within(1e-9)));
    }

    @Test
    void aMissingOrWrongMeanIsRefused() {
        PomdpBuilder<Integer, Integer, Double> squared =
                noise().observationReward((state, action, next, seen) -> seen * seen);
        assertThatThrownBy(squared::build).hasMessageContaining("the mean of the observation reward");
        ObservationRewardCheck.require(
                squared.reward((state, action, next) -> 1).build());
        assertThatThrownBy(() -> ObservationRewardCheck.require(
                        squared.reward((state, action, next) -> 0.7).build()))
                .hasMessageContaining("reward must be the mean of observationReward");
        assertThatThrownBy(() -> noise().observationReward(List.of(0.0), (state, action, next, seen) -> seen)
                        .build()
                        .reward(0, 0, 0))
                .hasMessageContaining("total probability");
    }

    @Test
    @Tag("long")
    void aRareObservationDoesNotCauseARefusal() {
        Pomdp<Integer, Integer, Double> rare = noise().observationReward(
                        (state, action, next, seen) -> seen > 4 ? -1e6 : 0)
                .reward((state, action, next) -> -31.671)
                .build();
        assertThat(ObservationRewardCheck.require(rare)).isSameAs(rare);
    }

    @ParameterizedTest
    @Tag("long")
    @ValueSource(
            strings = {
                "light-dark-1d",
                "light-dark-10",
                "sub-hunt",
                "vdp-tag",
                "laser-tag",
                "roomba",
                "pocman",
                "unicycle",
                "beacons-2d",
                "light-dark-2d"
            })
    void aBundledProblemRecordsItsMetrics(String problem) {
        Player<?, ?, ?> player = Episodes.wire("problem: " + problem + ", steps: 3");
        Row row = Episodes.row(player, 0);
        assertThat(player.metrics())
                .contains(MetricInfo.rate("success", Better.HIGHER))
                .allSatisfy(
                        metric -> assertThat(row.metrics().get(metric.name())).isFinite());
    }

    @Test
    void successInLightDarkMeansThePrize() {
        Player<?, ?, ?> player = Episodes.wire(
                "problem: light-dark-1d, filter: {type: particles, particles: 20}, start: {position: 0}, steps: 3");
        List<Row> rows = IntStream.range(0, 30)
                .mapToObj(episode -> Episodes.row(player, episode))
                .toList();
        assertThat(rows)
                .allMatch(row -> (row.metrics().get("success") == 1) == (row.discountedReturn() > 0))
                .anyMatch(row -> row.discountedReturn() > 0);
    }
}
