package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.run.Worker;
import org.irpft.experiments.internal.study.Correction;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The key {@code problems}. */
class SeveralProblemsTest {
    private static final String STUDY = """
            episodes: 4
            steps: 3
            correction: holm
            filter: {particles: 50}
            search: {simulations: 20, depth: 3}
            planners: [{type: pft-dpw, label: My Tree}, pomcp]
            problems:
              - tiger
              - problem: {type: tiger, accuracy: 0.7}
                label: Noisy, tiger
                steps: 5
                episodes: 2
                reference: 3
                search: {depth: 2}
                planners: {My Tree: {exploration: 5}}
              - problem: light-dark-2d
                filter: {particles: 10}
                sweep: {search.particles: [3, 5]}
            """;

    private static final List<String> SEPARATE = List.of("""
            {episodes: 4, steps: 3, problem: tiger, filter: {particles: 50}, search: {simulations: 20, depth: 3},
             planners: [{type: pft-dpw, label: My Tree}, pomcp]}""", """
            {episodes: 2, steps: 5, problem: {type: tiger, accuracy: 0.7}, filter: {particles: 50}, search: {simulations: 20, depth: 2},
             planners: [{type: pft-dpw, label: My Tree, exploration: 5}, pomcp]}""", """
            {episodes: 4, steps: 3, problem: light-dark-2d, filter: {particles: 10}, search: {simulations: 20, depth: 3},
             planners: [{type: pft-dpw, label: My Tree}], sweep: {search.particles: [3, 5]}}""");

    @TempDir
    Path folder;

    private static List<List<Object>> untimed(StudyResults results) {
        return results.rows().stream()
                .map(row -> Stream.<Object>concat(
                                Stream.of(row.planner(), row.episode(), row.score(), row.failed()),
                                Stream.of(
                                                "steps",
                                                "accumulated_reward",
                                                "discounted_return",
                                                "simulations",
                                                "belief_updates",
                                                "filter_effective_particles")
                                        .map(row::value))
                        .toList())
                .toList();
    }

    @Test
    void eachEntryHasTheSettingsOfAStudyOfItsOwn() {
        Study study = new Worker(Shell.resolve(STUDY)).study();
        assertThat(study.variants().stream().map(Variant::settings).toList())
                .isEqualTo(SEPARATE.stream()
                        .flatMap(own -> Shell.resolve(own).variants().stream())
                        .map(Variant::settings)
                        .toList());
        assertThat(study.skips())
                .hasSize(2)
                .allSatisfy(skip ->
                        assertThat(skip.describe()).contains("pomcp does not suit light-dark-2d", "entropy term"));
        assertThat(Manifest.of(new Worker(Shell.resolve(YamlWriter.file(study.effective()))).study()))
                .isEqualTo(Manifest.of(study));
    }

    @Test
    @Tag("long")
    void theRowsEqualThoseOfSeparateStudies() {
        StudyResults together = Experiment.fromYaml(STUDY).run(folder.resolve("out"));
        List<List<Object>> separate = new ArrayList<>();
        for (String own : SEPARATE) {
            separate.addAll(untimed(Experiment.fromYaml(own).threads(1).run(folder.resolve("own-" + separate.size()))));
        }
        assertThat(untimed(together))
                .hasSize(20)
                .isEqualTo(separate)
                .isEqualTo(untimed(StudyResults.read(folder.resolve("out"))));
        assertThat(together.missingEpisodes()).isZero();
        assertThat(together.skipped())
                .extracting(StudyResults.Skipped::problem, StudyResults.Skipped::planner)
                .containsExactly(tuple("light-dark-2d", "pomcp"));
        assertThat(together.rows().get(8).sweep()).isEqualTo(Map.of("problem", "Noisy, tiger"));
        assertThat(new Shell(folder).read("out/episodes.csv")).startsWith("problem,search.particles,planner,episode,");
        Manifest manifest = new ResultsFolder(folder.resolve("out")).manifest();
        assertThat(manifest.correction()).isEqualTo(Correction.HOLM);
        assertThat(manifest.reference(0)).isEmpty();
        assertThat(manifest.reference(2)).hasValue(3);
    }

    @Test
    @Tag("long")
    void shardsMergeAndResumeToTheRowsOfOneRun() {
        Shell shell = new Shell(folder);
        shell.study(STUDY, "--set", "episodes=6", "--set", "record-steps=true")
                .exits(
                        0,
                        "pomcp does not suit light-dark-2d",
                        "does not reach the problems that set this key themselves: Noisy, tiger");
        for (int shard = 1; shard <= 2; shard++) {
            Shell.irpft(
                            "run",
                            folder.resolve("study.yaml"),
                            "--set",
                            "record-steps=true",
                            "--shard",
                            shard + "/2",
                            "--out",
                            folder.resolve("shard-" + shard))
                    .succeeds();
        }
        Path merged = folder.resolve("merged");
        Shell.irpft("merge", folder.resolve("shard-1"), folder.resolve("shard-2"), "--out", merged)
                .succeeds();
        Shell.irpft("run", merged, "--set", "episodes=6").exits(0, "8 episodes to run");
        Shell.irpft("run", merged, "--set", "episodes=1").exits(0, "0 episodes to run");
        assertThat(Shell.resolve(shell.read("merged/experiment.yaml")).episodes())
                .isEqualTo(6);
        assertThat(untimed(StudyResults.read(merged))).hasSize(28).isEqualTo(untimed(StudyResults.read(shell.out())));
        Shell.irpft("run", merged, "--set", "problems.tiger.steps=4").isRefused("steps of My Tree at problem=tiger");
    }

    @Test
    @Tag("long")
    void theCommandsThatUseOneProblemTakeItsLabel() {
        Shell shell = new Shell(folder);
        Path study = shell.write("study.yaml", STUDY);
        assertThat(Shell.irpft("inspect", study, "--out", folder.resolve("last"))
                        .exits(0, "last problem, light-dark-2d", "pomcp does not suit")
                        .out())
                .contains("My Tree at problem=light-dark-2d");
        Shell.irpft("inspect", study, "--planner", "pomcp").exits(2, "pomcp does not suit light-dark-2d");
        Shell.irpft("inspect", study, "--problem", "tigre").isRefused("no problem labelled", "tiger");
        assertThat(Shell.irpft("record", study, "--problem", "Noisy, tiger", "--out", folder.resolve("data.jsonl"))
                        .succeeds()
                        .out())
                .contains("Wrote 2 trajectories");
        assertThat(Shell.irpft(
                                "learn",
                                study,
                                "--problem",
                                "Noisy, tiger",
                                "--set",
                                "planners=[belief-graph]",
                                "--out",
                                folder.resolve("graph"))
                        .succeeds()
                        .out())
                .contains("from 2 episodes");
    }

    @Test
    @Tag("long")
    void tuningDoesNotDependOnTheUnitsOfAProblem() {
        List<String> verdicts = new ArrayList<>();
        // Powers of two scale every sum without rounding. The keys that are in units of reward are scaled too.
        for (int unit : List.of(1, 1024)) {
            Shell shell = new Shell(folder.resolve("unit-" + unit));
            shell.write(
                    "guess.pomdp",
                    String.join(
                            "\n",
                            "discount: 0.9",
                            "values: reward",
                            "states: 2",
                            "actions: 3",
                            "observations: 2",
                            "T: 0",
                            "identity",
                            "T: 1",
                            "uniform",
                            "T: 2",
                            "uniform",
                            "O: 0",
                            "0.8 0.2",
                            "0.2 0.8",
                            "O: 1",
                            "uniform",
                            "O: 2",
                            "uniform",
                            "R: 1 : 0 : * : * " + unit,
                            "R: 1 : 1 : * : * " + -4 * unit,
                            "R: 2 : 1 : * : * " + unit,
                            "R: 2 : 0 : * : * " + -4 * unit,
                            ""));
            Path study = shell.write(
                    "study.yaml",
                    "{steps: 6, filter: {particles: 50}, search: {simulations: 30}, planners: [pomcp], problems: [tiger, light-dark-2d,"
                            + " {problem: {type: pomdp-file, path: guess.pomdp}, search: {exploration: " + 2 * unit
                            + "}}]}");
            verdicts.add(Shell.irpft(
                            "tune",
                            study,
                            "--range",
                            "search.depth=1:6",
                            "--generations",
                            2,
                            "--episodes",
                            5,
                            "--fresh-episodes",
                            9,
                            "--out",
                            shell.folder().resolve("tuned.yaml"))
                    .exits(0, "pomcp does not suit light-dark-2d")
                    .out()
                    .replaceAll("Wrote .*", ""));
            assertThat(Shell.irpft(
                                    "run",
                                    shell.folder().resolve("tuned.yaml"),
                                    "--set",
                                    "episodes=1",
                                    "--out",
                                    shell.out())
                            .exit())
                    .isZero();
        }
        assertThat(verdicts.get(0))
                .contains("normalised score over 2 problems of pomcp on 10 fresh episodes")
                .isEqualTo(verdicts.get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problems: [tiger, light-dark-2d] | discounted_return | accumulated_reward",
                "sweep: {problem: [tiger, light-dark-2d]} | discounted_return | accumulated_reward",
                "sweep: {problem: [light-dark-2d, tiger]} | accumulated_reward | discounted_return",
                "score: accumulated-reward, problems: [tiger, {problem: light-dark-2d, score: discounted-return}] | accumulated_reward | discounted_return"
            })
    void eachProblemHasItsOwnScore(String keys, String first, String second) {
        Study study = Shell.resolve("{planners: [random], " + keys + "}");
        for (Study same : List.of(study, Shell.resolve(YamlWriter.file(study.effective())))) {
            assertThat(Manifest.of(same).variants())
                    .extracting(Manifest.Entry::score)
                    .containsExactly(first, second);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problems: [] | expected a list of one problem or more",
                "problems: [tiger], problem: tiger | either problem or problems",
                "problems: [{problem: tiger, score: sucess}] | score: unknown value 'sucess'",
                "problems: [tiger, tiger] | two problems are called 'tiger'",
                "problems: [{label: a}] | problems.0.problem: the key is missing",
                "problems: [{problem: tiger, stesp: 3}] | stesp: unknown key",
                "problems: [{problem: tiger, record-steps: true}] | the same for a whole study",
                "problems: [{problem: tiger, planners: {pomcpp: {depth: 2}}}] | no planner with this label",
                "problems: [{problem: light-dark-2d, planners: {pomcp: {depth: 0}}}] | for the problem light-dark-2d",
                "problems: [tiger], sweep: {problem: [tiger]} | add an entry to problems",
                "problems: [{problem: tiger, filter: ekf}] | the filter ekf needs",
                "problems: [{problem: light-dark-1d, steps: 1, planners: [random, {type: adaops, grid: [1, 1, 1]}]}] | grid has 3 width",
                "problems: [{problem: light-dark-2d, planners: [pomcp]}] | nothing is left to run"
            })
    void aMistakeIsAnErrorAndNoSkip(String keys, String message) {
        assertThatThrownBy(() -> new Worker(Shell.resolve("{planners: [random, pomcp], " + keys + "}")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    @Tag("long")
    void aMetricOfOneProblemIsEmptyForTheOthersAndCanBeTheScore() {
        String study =
                "{episodes: 2, steps: 2, planners: [random], problems: [tiger, {problem: light-dark-2d, metrics: [filter-error], score: filter_error}]}";
        Experiment.fromYaml(study).run(folder);
        List<EpisodeRow> rows = StudyResults.read(folder).rows();
        assertThat(rows.get(0).value("filter_error")).isNaN();
        assertThat(rows.get(2).score()).isPositive().isEqualTo(rows.get(2).value("filter_error"));
        Manifest manifest = new ResultsFolder(folder).manifest();
        assertThat(List.of(manifest.higherIsBetter(0), manifest.higherIsBetter(1)))
                .containsExactly(true, false);
    }

    @Test
    void aKeyOfOneProblemOrTheListOfPlannersCanBeSet() {
        Study study = Shell.resolve(STUDY, "planners=[pomcp]", "problems.tiger.planners.pomcp.depth=7");
        assertThat(study.variants())
                .extracting(variant -> variant.settings().get("planner.depth"))
                .containsExactly("7", "2", "3", "3");
    }

    @Test
    void javaGetsTheCauseOfAMistake() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Experiment.load("tiger").set("search.depth", 0).run(folder))
                .withMessageContaining("search.depth: must be at least 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StudyResults.read(folder))
                .withMessageContaining("no run.json");
        EpisodeRow row = StudyResults.read(Path.of("src/test/fixtures/version-1/results"))
                .rows()
                .get(0);
        assertThat(row.score()).isEqualTo(row.value("accumulated_reward"));
        assertThatIllegalArgumentException().isThrownBy(() -> row.value("step")).withMessageContaining("steps");
    }
}
