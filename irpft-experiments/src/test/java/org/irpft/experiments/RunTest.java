package org.irpft.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.Json;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.run.Job;
import org.irpft.experiments.internal.run.Worker;
import org.irpft.experiments.internal.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void makeShell() {
        shell = new Shell(folder);
    }

    private Shell.Outcome small(String out, Object... options) {
        return Shell.irpft(Stream.concat(
                        Stream.of("run", shell.write("small.yaml", Shell.SMALL), "--out", folder.resolve(out)),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aStudyLeavesItsFilesAndAnOfflineReport() throws IOException {
        Shell.Outcome run = small("out").succeeds();
        assertThat(run.out()).contains("speedup", "reused weight", "report.html");
        assertThat(run.err()).contains("episodes: 24 of 24").doesNotContain("\r", "\u001b");
        assertThat(shell.read("out/episodes.csv"))
                .hasLineCount(25)
                .startsWith(
                        "search.particles,planner,episode,steps,outcome,accumulated_reward,discounted_return,plan_seconds,simulations,reused_simulations,belief_updates,reused_weight,depletions,search_effective_particles,search_collapsed,filter_effective_particles,filter_collapsed,distinct_particles,decision_seconds_p99,decision_seconds_max,success,final_distance\n3,pft-dpw,0,3,step-limit,");
        assertThat(shell.read("out/run.json")).contains("\"format_version\" : 3", "\"kernel\" : \"vector\"");
        assertThat(shell.read("out/report.html")).doesNotContain("http", "<script");
        if (!run.err().contains("cannot draw text")) {
            for (String figure :
                    List.of("trajectory", "runtime", "speedup", "score", "belief-updates", "reused-weight")) {
                assertThat(Files.readAllBytes(folder.resolve("out/figures/" + figure + ".pdf")))
                        .startsWith("%PDF".getBytes(UTF_8));
                assertThat(ImageIO.read(folder.resolve("out/figures/" + figure + ".png")
                                        .toFile())
                                .getWidth())
                        .isGreaterThan(1500);
            }
        }
        String summary = shell.read("out/summary.csv");
        Files.delete(folder.resolve("out/summary.csv"));
        Shell.irpft("report", shell.out()).succeeds();
        assertThat(shell.read("out/summary.csv")).isEqualTo(summary);
    }

    @Test
    void theMapShowsAPlannerThatSearches() {
        Shell.Outcome run = small("out", "--set", "planners=[pft-dpw, random]").succeeds();
        assumeThat(run.err()).doesNotContain("cannot draw text");
        assertThat(shell.read("out/report.html")).contains("Episode 0 of pft-dpw");
    }

    @Test
    @Tag("long")
    void threadsShardsExtensionAndTheEffectiveFileAllGiveTheSameRows() {
        small("whole", "--threads", 1).succeeds();
        Shell.irpft(
                        "run",
                        folder.resolve("whole/experiment.yaml"),
                        "--out",
                        folder.resolve("again"),
                        "--threads",
                        2,
                        "--set",
                        "episodes=2")
                .succeeds();
        Shell.irpft("run", folder.resolve("again"), "--set", "episodes=6").exits(0, "16 episodes to run");
        IntStream.rangeClosed(1, 3)
                .forEach(part -> small("part" + part, "--shard", part + "/3").exits(0, "8 episodes to run"));
        Shell.irpft("merge", folder.resolve("part1"), folder.resolve("part3"), "--out", folder.resolve("merged"))
                .exits(1, "ir-pft at search.particles=5 lacks 2 of 6 episodes: 1, 4");
        Shell.irpft("merge", folder.resolve("part2"), folder.resolve("part1"), "--out", folder.resolve("merged"))
                .succeeds();
        assertThat(shell.rows("again")).isEqualTo(shell.rows("whole")).isEqualTo(shell.rows("merged"));
        assertThat(shell.read("again/experiment.yaml"))
                .isEqualTo(shell.read("whole/experiment.yaml"))
                .isEqualTo(shell.read("merged/experiment.yaml"));
    }

    @Test
    void aRowCutOffInMidWriteIsRunAgainAndTheOthersAreKept() {
        small("out").succeeds();
        List<String> unbroken = shell.rows("out");
        List<String> lines = shell.read("out/episodes.csv").lines().toList();
        String kept = String.join("\n", lines.subList(0, 8)) + "\n";
        shell.write("out/episodes.csv", kept + lines.get(8).substring(0, 30));
        small("out").exits(0, "17 episodes to run");
        assertThat(shell.rows("out")).isEqualTo(unbroken);
        assertThat(shell.read("out/episodes.csv")).startsWith(kept);
    }

    @Test
    void whatBelongsToOthersIsRefusedAndLeftAlone() {
        small("out").succeeds();
        String table = shell.read("out/episodes.csv");
        small("out", "--set", "search.depth=5").isRefused("planner.depth", "4 there, but 5 here");
        small("out", "--set", "planners=[pft-dpw]").isRefused("variant 2");
        small("out", "--set", "search.particles=3").isRefused("the sweep is over");
        shell.write("thesis/chapter.tex", "text");
        small("thesis").isRefused("not a results folder");
        small("other", "--set", "seed=2", "--set", "episodes=1").succeeds();
        Shell.irpft("merge", shell.out(), folder.resolve("other"), "--out", folder.resolve("merged"))
                .isRefused("mixed settings", "seed");
        shell.write("forged/run.json", shell.read("out/run.json"));
        shell.write("forged/episodes.csv", table.replaceFirst("step-limit,-?", "step-limit,9"));
        Shell.irpft("merge", shell.out(), folder.resolve("forged"), "--out", folder.resolve("merged"))
                .isRefused("episode 0 of pft-dpw", "differ");
        assertThat(folder.resolve("merged")).doesNotExist();
        assertThat(shell.read("out/episodes.csv")).isEqualTo(table);
    }

    @Test
    void anEpisodeWhoseModelThrowsFailsAloneAndCanBeRetried() {
        String study = "{problem: unreliable, episodes: 8, steps: 10, planners: [random]}";
        assertThat(shell.study(study, "--threads", 1)
                        .exits(1, "episode 4 of random failed", "the sensor broke")
                        .out())
                .contains("7 (1 failed)");
        assertThat(shell.rows("out").get(5)).startsWith("random,4,9,failed,,,");
        assertThat(shell.read("out/summary.csv")).contains("\nrandom,7,1,");
        assertThat(shell.read("out/failures/variant-0-episode-4.txt")).contains("at org.irpft.experiments.Unreliable");
        shell.study(study).exits(1, "0 episodes to run");
        shell.study(study, "--retry-failed").exits(0, "1 episodes to run");
    }

    @Test
    void textStaysText() throws IOException {
        List<String> labels = List.of("<b>x</b>", "=1+1", "'=1+1", "a,\"b\"", "../x", "{{table}}", "</script>");
        String study = "{problem: light-dark-2d, episodes: 2, steps: 1, planners: "
                + Json.write(labels.stream()
                        .map(label -> Map.of("type", "random", "label", label))
                        .toList()) + "}";
        shell.study(study).succeeds();
        Shell.irpft("run", shell.out()).exits(0, "0 episodes to run");
        Shell.irpft("inspect", shell.out(), "--out", shell.out()).succeeds();
        assertThat(shell.read("out/report.html"))
                .contains("&lt;b&gt;x&lt;/b&gt;", "<td>{{table}}</td>")
                .doesNotContain("<b>", "</script>");
        assertThat(shell.read("out/inspect.html").split("</script>", -1)).hasSize(3);
        assertThat(shell.read("out/episodes.csv") + shell.read("out/summary.csv"))
                .contains("\n'=1+1,", "\n''=1+1,", "\n\"a,\"\"b\"\"\",")
                .doesNotContain("\n=");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.map(file -> folder.relativize(file).toString()))
                    .allMatch(name -> name.matches("|study.yaml|out[-\\w./]*"));
        }
    }

    static List<String> studies() {
        return BundledStudies.NAMES;
    }

    @ParameterizedTest
    @MethodSource("studies")
    @Tag("long")
    void everyBundledStudyPlaysAndSurvivesBeingWrittenOut(String name) {
        Study study = Shell.resolve(Shell.irpft("describe", name).succeeds().out(), "steps=2", "filter.particles=200");
        String effective = YamlWriter.file(study.effective());
        assertThat(Manifest.of(Shell.resolve(effective))).isEqualTo(Manifest.of(study));
        Worker worker = new Worker(study);
        assertThat(IntStream.range(0, worker.study().variants().size())
                        .filter(variant -> worker.study()
                                .lastPointOfEachProblem()
                                .contains(worker.study().variants().get(variant)))
                        .mapToObj(variant ->
                                worker.run(new Job(variant, 0)).played().failure()))
                .containsOnlyNulls();
    }

    @Test
    void onThePapersSettingsReuseSavesAFifthOfTheUpdatesAndOneLineSwapsTheEstimator() {
        shell.study(
                        BundledStudies.text("paper").replace("estimator: boers", "estimator: kde"),
                        "--set",
                        "episodes=6",
                        "--set",
                        "search.particles=5")
                .succeeds();
        assertThat(shell.read("out/run.json")).contains("\"reward.estimator.type\" : \"kde\"");
        assertThat(shell.mean("pft-dpw", row -> (double) row.beliefUpdates())
                        / shell.mean("ir-pft", row -> (double) row.beliefUpdates()))
                .isGreaterThan(1.25);
    }

    @Test
    void inspectPlaysTheEpisodeOfTheFullRun() throws IOException {
        small("out").succeeds();
        Shell.irpft("inspect", shell.out(), "--episode", 4, "--planner", "IR-PFT", "--out", folder.resolve("look"))
                .succeeds();
        JsonNode run =
                new ObjectMapper().readTree(shell.read("look/inspect.json")).at("/runs/0");
        Row row = new ResultsFolder(shell.out()).read().of(3).get(4);
        assertThat(run.get("accumulated_reward").doubleValue()).isEqualTo(row.accumulatedReward());
        assertThat(run.at("/trace/frames")).hasSize(4);
        assertThat(run.findValues("reused_simulations").stream()
                        .mapToLong(JsonNode::longValue)
                        .sum())
                .isEqualTo(row.reusedSimulations());
        assertThat(run.findValues("reused")).anyMatch(JsonNode::booleanValue);
    }

    @Test
    void tuneFindsThatLookingFurtherPaysAndWritesARunnableFile() {
        Path study = shell.write(
                "short.yaml",
                "{problem: light-dark-2d, steps: 8, search: {simulations: 1, particles: 3, depth: 1}, planners: [pft-dpw]}");
        Path tuned = folder.resolve("tuned.yaml");
        assertThat(Shell.irpft(
                                "tune",
                                study,
                                "--range",
                                "search.simulations=1:60:log",
                                "--range",
                                "search.exploration=0:50",
                                "--generations",
                                4,
                                "--episodes",
                                12,
                                "--fresh-episodes",
                                100,
                                "--out",
                                tuned)
                        .succeeds()
                        .out())
                .contains("gain")
                .doesNotContain("not significant");
        assertThat(Integer.parseInt(Shell.resolve(shell.read("tuned.yaml"))
                        .variants()
                        .get(0)
                        .settings()
                        .get("planner.simulations")))
                .isGreaterThan(3);
        Shell.irpft("tune", study, "--out", tuned).isRefused("already exists");
        Shell.irpft("tune", study, "--range", "search.min-visits=1:5").isRefused("changes no setting");
        Shell.irpft("tune", study, "--range", "search.depth=0:5").isRefused("at least 1");
    }
}
