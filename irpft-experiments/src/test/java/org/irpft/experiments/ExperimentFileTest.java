package org.irpft.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentFileTest {
    private static final String CLEAN = """
            episodes: 10000
            problem:
              type: light-dark-2d
              goal: [4.5, 5]
            search:
              depth: 5
              exploration: 0.5
            planners:
              - type: ir-pft
            sweep:
              search.simulations: [1000, 30]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            depth: 5         | particels: 500    | :6: search.particels: unknown key; did you mean 'particles'?
            light-dark-2d    | lightdark         | :3: problem.type: unknown problem 'lightdark'; did you mean 'light-dark-
            depth: 5         | depth: 2.7        | :6: search.depth: expected a whole number
            exploration: 0.5 | depth: 6          | :7: search.depth: the key is given twice
            exploration: 0.5 | Depth: 6          | :7: search.depth: the key is given twice
            10000            | 0                 | :1: episodes: must be at least 1 and at most
            10000            | 10,000            | :1: episodes: expected a number, but found '10,000'; write a decimal point
            10000            | 10.000            | :1: episodes: '10.000' may have a thousands separator
            0.5              | 0,5               | :7: search.exploration: expected a number, but found '0,5'; write a decimal point
            0.5              | .nan              | :7: search.exploration: expected a number
            0.5              | 1e999             | :7: search.exploration: '1e999' is too large
            0.5              | [1, 2]            | put the key under sweep
            0.5              | ``                | :7: search.exploration: expected a number, but found nothing
            4.5              | 4,5               | :4: problem.goal: '4,5' looks like a decimal comma
            depth: 5         | action-widening: {k: 1,5, alpha: 0} | :6: search.action-widening: ',5' looks like a decimal comma
            depth: 5         | action-widening: {k: 1} | :6: search.action-widening.alpha: the key is missing
            `  depth`        | `\tdepth`         | :6: YAML does not allow a tab
            depth: 5         | leaf: rolout      | :6: search.leaf.type: unknown leaf 'rolout'; did you mean 'rollout'?
            depth: 5         | leaf: value       | :9: planners.0.leaf: the leaf value needs values of its states
            episodes         | episode           | :1: episode: unknown key; did you mean 'episodes'?
            `  - type: ir-pft` | `  [random, random]` | :9: planners.1.label: two planners are called 'random'
            `  - type: ir-pft` | `  - {type: pomcpow, particles: 5}` | :9: planners.0.particles: unknown key
            [1000, 30]       | [1000, 1e3]       | :11: sweep.search.simulations: the value '1000' is given twice
            [1000, 30]       | [1000, -1]        | :11: search.simulations: must be at least 1
            search.simulations | episodes        | :11: sweep.episodes: this key is the same for a whole study
            search.simulations | search.simulation | :11: search.simulation: unknown key; did you mean 'simulations'?
            `  - type: ir-pft` | `  - {type: ir-pft, simulations: 9}` | :11: sweep.search.simulations: every planner sets this key itself
            """)
    void aMistakeGetsOneMessageWithFileLineAndKey(String clean, String mistake, String message) {
        Shell shell = new Shell(folder);
        shell.study(CLEAN.replace(clean, mistake)).isRefused("study.yaml:", message);
        assertThat(shell.out()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem: vdp-tag, planners: [ir-pft]                              | the planner ir-pft needs a transition density | pft-dpw
            problem: vdp-tag, planners: [random], reward: {estimator: boers}  | the estimator boers needs a transition density | kde
            problem: tiger, planners: [random], reward: {estimator: kde}      | the estimator kde needs state coordinates | boers
            problem: tiger, planners: [ipft]                                  | the planner ipft needs an entropy estimator | reward.estimator
            problem: tiger, planners: [random], reward: {entropy-weight: 1}   | an entropy term needs an estimator | boers
            """)
    void aMissingCapabilityIsRefusedBeforeTheFirstEpisodeWithAWayOut(String keys, String need, String wayOut) {
        Shell shell = new Shell(folder);
        shell.study("{" + keys + "}").isRefused("study.yaml:1", need, wayOut);
        assertThat(shell.out()).doesNotExist();
    }

    static Stream<byte[]> asPeopleSaveIt() {
        Stream<byte[]> encoded = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                .flatMap(charset ->
                        Stream.of("", "\uFEFF").map(mark -> (mark + CLEAN).getBytes(Charset.forName(charset))));
        return Stream.concat(
                encoded,
                Stream.of(
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace("\n", "\r"),
                                CLEAN.strip(),
                                CLEAN.replace(' ', '\u00A0'),
                                "---\n" + CLEAN + "...\n",
                                CLEAN.replace("10000", "10_000").replace("[1000", "[1e3"),
                                CLEAN.replace("ir-pft", "IR-PFT").replace("light-dark-2d", "Light_Dark_2D"),
                                CLEAN.replace("depth: 5", "Depth: \"5.0\""),
                                CLEAN.replace("[4.5, 5]", "{y: 5, x: 4.50}"),
                                CLEAN.replace("[1000, 30]", "[1000,30]"),
                                CLEAN.replace("depth: 5", "<<: {depth: 5, exploration: 9}"),
                                CLEAN + "reward:\nfilter:\n")
                        .map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("asPeopleSaveIt")
    void anyWayOfSavingGivesTheCleanFilesStudy(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("study.yaml"), bytes);
        assertThat(Manifest.of(Study.of(StudyFile.load(file.toString()), new Catalog(List.of()))))
                .isEqualTo(Manifest.of(Shell.resolve(CLEAN)));
    }

    @Test
    void aLegacyCodePageIsNamed() throws IOException {
        Shell.irpft(
                        "run",
                        Files.writeString(folder.resolve("study.yaml"), CLEAN + "# é\n", StandardCharsets.ISO_8859_1))
                .isRefused(":12:", "UTF-8");
    }

    @Test
    void settingsReachAnyKeyAndTakeItOutOfTheSweep() {
        Study study = Shell.resolve(
                CLEAN,
                "search.simulations=7",
                "planners.IR-PFT.depth=2",
                "reward.estimator.exact-up-to=9",
                "search.leaf=memory",
                "search.leaf.keep=step",
                "sweep.problem.discount=[0.5, 1]");
        assertThat(study.sweptKeys()).containsExactly("problem.discount");
        assertThat(study.variants().get(1).settings())
                .containsAllEntriesOf(Map.of(
                        "planner.simulations",
                        "7",
                        "planner.depth",
                        "2",
                        "reward.estimator.exact-up-to",
                        "9",
                        "planner.leaf.type",
                        "memory",
                        "planner.leaf.keep",
                        "step",
                        "problem.discount",
                        "1",
                        "filter.particles",
                        "20",
                        "steps",
                        "10"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem: [tiger, light-dark-1d]",
                "problem.type: [tiger, light-dark-2d]",
                "reward.estimator: [boers, kde, none]",
                "reward.estimator.type: [boers, kde]",
                "search.leaf: [memory, {type: zero, cells: 5}]",
                "search.selection: [ucb, polynomial, {type: variance-bound, weight: 2}]",
                "search.selection: [polynomial], search.selection.beta: [0, 1]",
                "search.action-widening: [none, {k: 1, alpha: 0}]",
                "planners.0.type: [pft-dpw, random], seed: [4, 5]",
                "search.particles: [3], filter.on-depletion: [fail, recover]"
            })
    void anySweepSurvivesBeingWrittenOut(String sweep) {
        Study study = Shell.resolve("{problem: light-dark-2d, planners: [pomcpow, ir-pft], sweep: {" + sweep + "}}");
        assertThat(Manifest.of(Shell.resolve(YamlWriter.file(study.effective()))))
                .isEqualTo(Manifest.of(study));
    }

    @Test
    void listAndDescribeComeFromTheProviders() {
        assertThat(Shell.irpft("list").succeeds().out()).contains("light-dark-2d", "pomcpow", "kde", "paper", "greedy");
        assertThat(Shell.irpft("describe", "IR-PFT").succeeds().out())
                .containsPattern("min-visits: 10 +# n_min.*\\(at least 0\\)")
                .contains("(ordered, mixture)");
        Shell.irpft("describe", "boer").isRefused("did you mean 'boers'");
        Shell.irpft("rnu").isRefused("did you mean 'run'");
        Shell.irpft("run", "paper", "--shard", "0/3").isRefused("from 1");
        assertThat(Shell.irpft("help", "tune").succeeds().out()).contains("--range");
    }
}
