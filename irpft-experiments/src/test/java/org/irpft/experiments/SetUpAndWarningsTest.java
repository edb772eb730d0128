package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.example.SetUpPlugin;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.io.BackgroundHeartbeat;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.results.Diagnostics;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One-off set-up, and the warnings and decision times that episodes leave in the folder. */
class SetUpAndWarningsTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writePlugin() {
        shell = new Shell(folder);
        shell.write("plugin/META-INF/services/" + ProblemProvider.class.getName(), SetUpPlugin.Cached.class.getName());
        shell.write("plugin/META-INF/services/" + PlannerProvider.class.getName(), SetUpPlugin.Probe.class.getName());
        SetUpPlugin.TASKS_RUN.set(0);
    }

    private Shell.Outcome run(String study, Object... options) {
        return shell.study(
                        study,
                        Stream.concat(Stream.of("--plugins", folder.resolve("plugin")), Stream.of(options))
                                .toArray())
                .succeeds();
    }

    private void assertThatNoDecisionDidSetUp() {
        Results results = new ResultsFolder(shell.out()).read();
        assertThat(results.missing() + results.failures()).isZero();
        for (int variant = 0; variant < results.manifest().variants().size(); variant++) {
            assertThat(results.of(variant).values())
                    .allMatch(row -> row.simulations() == 0 && row.beliefUpdates() == 0);
        }
    }

    @Test
    void setUpIsDoneOnceForAllVariantsAndTheWarmUpAndIsReportedApart() {
        Shell.Outcome run =
                run("{problem: cached, episodes: 8, steps: 2, planners: [probe, {type: probe, label: twin}]}");

        assertThatNoDecisionDidSetUp();
        assertThat(SetUpPlugin.TASKS_RUN).hasValue(1);
        assertThat(run.out()).contains("Set-up before the first episode took");
        assertThat(shell.read("out/report.html")).contains("Set-up before the first episode took");
    }

    @Test
    void aProblemDrawnForAnEpisodeHasItsOwnSetUp() {
        Shell.Outcome run = run("{problem: {type: cached, drawn: true}, episodes: 3, steps: 2, planners: [probe]}");

        assertThatNoDecisionDidSetUp();
        assertThat(SetUpPlugin.TASKS_RUN).hasValue(3);
        assertThat(run.out()).contains("problems drawn for single episodes");
    }

    @Test
    @Timeout(60)
    void aHeartbeatIsShownWhileTheWorkLasts() {
        Semaphore flushed = new Semaphore(0);
        StringWriter text = new StringWriter() {
            @Override
            public void flush() {
                flushed.release();
            }
        };

        new BackgroundHeartbeat(new PrintWriter(text), Duration.ZERO).during("solving", () -> {
            flushed.acquireUninterruptibly();
            return true;
        });

        assertThat(text.toString()).containsPattern("^solving: \\d+ s so far");
    }

    @Test
    void warningsOfEpisodesSurviveResumingAndMerging() {
        String study = "{problem: cached, episodes: 4, steps: 3, planners: [probe]}";
        String warning = "probe: the bounds crossed 3 times";

        assertThat(run(study, "--shard", "1/2").err()).contains(warning + " (in 2 of 2 episodes)");
        // A kill leaves the line of an episode that has no row, and part of another line.
        String lines = shell.read("out/diagnostics.jsonl");
        shell.write(
                "out/diagnostics.jsonl",
                lines + lines.replace("\"episode\":0", "\"episode\":1").replace("bounds", "stale") + "{\"var");
        assertThat(run(study).err()).contains(warning + " (in 4 of 4 episodes)").doesNotContain("stale");
        Shell.irpft("merge", shell.out(), shell.out(), "--out", folder.resolve("merged"))
                .exits(0, warning + " (in 4 of 4 episodes)");
        assertThat(shell.read("merged/report.html")).contains(warning);
        assertThat(shell.read("merged/diagnostics.jsonl")).hasLineCount(4);
    }

    @ParameterizedTest
    @CsvSource({
        // The limit, the time of the slow decisions, how many of 200 are slow, the 99th percentile, and whether it
        // warns.
        "0.1, 111000000, 3, 0.111, true",
        "0.1, 111000000, 2, 0.001, false",
        "0.1, 110000000, 50, 0.11, false",
        "0.005, 7000000, 50, 0.007, false",
        "0.005, 7100000, 50, 0.0071, true"
    })
    void thePercentileIsOverAllDecisionsAndOverrunsAreWarnedOf(
            double limit, long slowNanos, int slow, String percentile, boolean warns) {
        shell.write(
                "out/run.json",
                Json.write(Manifest.of(Shell.resolve(
                        "{problem: tiger, episodes: 2, planners: [{type: pomcp, seconds: " + limit + "}]}"))));
        shell.write("out/episodes.csv", """
                planner,episode,steps,outcome,accumulated_reward,discounted_return,plan_seconds,simulations,reused_simulations,belief_updates,reused_weight,depletions
                pomcp,0,100,step-limit,0,0,1,0,0,0,0,0
                pomcp,1,100,step-limit,0,0,1,0,0,0,0,0
                """);
        shell.write(
                "out/diagnostics.jsonl",
                Json.write(new Diagnostics(0, 0, 0, 0, Map.of(1_000_000L, 100L), List.of())) + "\n"
                        + Json.write(new Diagnostics(
                                0, 1, 0, 0, Map.of(1_000_000L, 100L - slow, slowNanos, (long) slow), List.of()))
                        + "\n");

        String err = Shell.irpft("report", shell.out()).succeeds().err();

        List<List<String>> summary = shell.read("out/summary.csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        assertThat(summary.get(1).get(summary.get(0).indexOf("decision_seconds_p99")))
                .isEqualTo(percentile);
        assertThat(err.contains(slow + " of 200 decisions overran")).as(err).isEqualTo(warns);
    }
}
