package org.irpft.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.irpft.experiments.internal.results.Merger;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.study.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as other programs save them, and machines as they come. */
@Tag("long")
class ForeignFilesTest {
    private static final String STUDY =
            "{problem: light-dark-2d, episodes: 3, steps: 2, record-steps: true, search: {simulations: 5}, planners: [pft-dpw], sweep: {problem.start-variance: [1, 0.00001], search.finite-horizon: [true]}}";

    /** The study as irpft wrote it. */
    @TempDir
    static Path original;

    @TempDir
    Path folder;

    @BeforeAll
    static void runOnce() {
        new Shell(original).study(STUDY).succeeds();
    }

    private static UnaryOperator<String> byLine(UnaryOperator<String> header, UnaryOperator<String> row) {
        return table -> header.apply(table.lines().findFirst().orElseThrow()) + "\n"
                + table.lines().skip(1).map(line -> row.apply(line) + "\n").collect(Collectors.joining());
    }

    static Stream<UnaryOperator<String>> savings() {
        UnaryOperator<String> rotated = line -> line.replaceFirst("^([^,]*),(.*)", "$2,$1");
        return Stream.of(
                table -> table.replaceAll("(?m)(^|,)(\\d+)(?=,|$)", "$1$2.0")
                        .replace(",true,", ",TRUE,")
                        .replace("\n0.00001,", "\n1E-05,"),
                table -> table.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"),
                table -> "\uFEFFsep=\t\r\n" + table.replace(',', '\t').replace("\n", "\r\n"),
                byLine(header -> "," + header, row -> "7," + row),
                byLine(header -> rotated.apply(header).toUpperCase(Locale.ROOT), rotated),
                table -> "My results,,\n,,\n" + table + ",,,,\n,,,,\n",
                table -> table.replaceAll("(\\.\\d{10})\\d+", "$1"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("savings")
    void aSavedTableGivesTheCleanOnesResult(UnaryOperator<String> saving) {
        Shell shell = new Shell(folder);
        Shell source = new Shell(original);
        shell.write("out/run.json", source.read("out/run.json"));
        Stream.of("out/episodes.csv", "out/steps.csv")
                .forEach(table -> shell.write(table, saving.apply(source.read(table))));
        Results saved = new ResultsFolder(shell.out()).read();
        Results clean = new ResultsFolder(source.out()).read();
        assertThat(saved.missing() + saved.missingSteps()).isZero();
        assertThat(saved.of(1).get(2).accumulatedReward())
                .isCloseTo(clean.of(1).get(2).accumulatedReward(), within(1e-9));
        assertThat(new Merger(List.of(new ResultsFolder(source.out()), new ResultsFolder(shell.out()))).manifest())
                .isEqualTo(clean.manifest());
        shell.study(STUDY).exits(0, "0 episodes to run");
    }

    @Test
    void realDifferencesAnUnendedLineAndAddedColumnsAreNamed() {
        Shell shell = new Shell(folder);
        shell.study(STUDY).succeeds();
        String table = shell.read("out/episodes.csv");
        shell.write("other/run.json", shell.read("out/run.json"));
        shell.write("other/episodes.csv", table.replaceFirst("step-limit,[^,]*", "step-limit,12.5"));
        Shell.irpft("merge", shell.out(), folder.resolve("other"), "--out", folder.resolve("merged"))
                .isRefused("accumulated_reward is -", "and 12.5 in the other");
        shell.write("out/episodes.csv", table.replace("\n0.00001,", "\n0.5,"));
        Shell.irpft("report", shell.out())
                .isRefused("episodes.csv:5: problem.start-variance is '0.5', but the study has 1, 0.00001");
        shell.write("out/episodes.csv", table.replace("plan_seconds", "time"));
        Shell.irpft("report", shell.out()).isRefused("lacks the column(s) plan_seconds");
        shell.write("out/episodes.csv", table.strip());
        Shell.irpft("report", shell.out()).exits(0, "episodes.csv:7: this last line is left out", "no line ending");
        String extended =
                byLine(header -> header + ",remark", row -> row + ",good").apply(table);
        shell.write("out/episodes.csv", extended);
        shell.study(STUDY).exits(0, "edited-1-episodes.csv");
        assertThat(shell.read("out/edited-1-episodes.csv")).isEqualTo(extended);
    }

    @Test
    void aShardThatDiedAtTheStartIsAGap() {
        Shell shell = new Shell(folder);
        shell.study(STUDY, "--shard", "1/3").succeeds();
        shell.write("dead/.lock", "");
        Shell.irpft(
                        "merge",
                        folder.resolve("dead"),
                        shell.out(),
                        folder.resolve("absent"),
                        "--out",
                        folder.resolve("merged"))
                .exits(1, "dead is left out", "absent is left out", "lacks 2 of 3 episodes: 1, 2");
        assertThat(shell.rows("merged")).isEqualTo(shell.rows("out"));
    }

    @Test
    void yamlsMergeListsAndFoldedTextAreRead() {
        Study study = Shell.resolve(
                "problem: tiger\nplanners:\n  - &a {type: pft-dpw, depth: 2}\n  - <<: [*a, {depth: 9, particles: 7}]\n    label: >\n      two\n      lines\n");
        assertThat(study.variants().get(1).cell().planner()).isEqualTo("two lines");
        assertThat(study.variants().get(1).settings())
                .containsEntry("planner.depth", "2")
                .containsEntry("planner.particles", "7");
    }

    @Test
    void eachMistakeInAFileHasItsOwnMessage() throws IOException {
        Shell shell = new Shell(folder);
        String start = "problem: tiger\nplanners:\n  - type: random\n    label: ";
        shell.study(start + "\"$\\alpha$\"").isRefused("U+0007", "single quotes");
        shell.study(start + "x".repeat(1001)).isRefused("1001 characters");
        Shell.irpft("run", Files.writeString(folder.resolve("old.yaml"), start + "é", StandardCharsets.ISO_8859_1))
                .isRefused(":4:", "UTF-8");
        shell.study(start + "x\nsweep: {seed: [1,000]}").isRefused("'1,000' looks like a thousands separator");
    }

    @Test
    void aSweepOverTheLimitIsRefusedAtItsFirstPoint() {
        String seeds = IntStream.range(0, 5000).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        // The second point is wrong too, and would be blamed if it were looked at.
        Shell shell = new Shell(folder);
        shell.study("{problem: tiger, planners: [random, qmdp], sweep: {seed: [-1, x, " + seeds + "]}}")
                .isRefused("limit of 10000 variants");
        shell.study("{problem: tiger, episodes: 1000, planners: [random], sweep: {seed: [-1, x, " + seeds + "]}}")
                .isRefused("limit of 5000000 episodes");
    }

    @Test
    void datasetsAreReadJoinedSpreadOrZipped() throws IOException {
        Shell shell = new Shell(folder);
        List<String> lines = Files.readAllLines(StoredFormatsTest.FIXTURES.resolve("dataset.jsonl"));
        String whole = String.join("\n", lines) + "\n";
        StringBuilder spread = new StringBuilder();
        for (String line : lines) {
            spread.append(new ObjectMapper().readTree(line).toPrettyString()).append('\n');
        }
        try (OutputStream zipped = new GZIPOutputStream(Files.newOutputStream(folder.resolve("zipped")))) {
            zipped.write(whole.getBytes(UTF_8));
        }
        String expected = Shell.irpft("estimate", shell.write("plain", whole), "--action", "{\"x\": 0.6, \"y\": 0.8}")
                .succeeds()
                .out()
                .replaceAll("Q\\(.*\\)|\\s", "");
        for (Path file : List.of(
                folder.resolve("zipped"),
                shell.write("spread", spread.toString()),
                shell.write("joined", whole.replace(lines.get(2), lines.get(0) + "\n" + lines.get(2))))) {
            assertThat(Shell.irpft("estimate", file, "--action", "[0.6, 0.8]")
                            .succeeds()
                            .out()
                            .replaceAll("Q\\(.*\\)|\\s", ""))
                    .isEqualTo(expected);
        }
        Shell.irpft("estimate", shell.write("twice", whole + whole)).exits(0, "repeat earlier ones");
        Shell.irpft("estimate", shell.write("mixed", whole + whole.replace("ordered", "mixture")))
                .isRefused("a second dataset starts here");
        Shell.irpft("estimate", folder.resolve("plain"), "--action", "[0.6]")
                .isRefused("expected the keys [x, y], or a list of their 2 values");
    }

    @Test
    void longWorkSaysHowFarItIs() throws Exception {
        new Shell(folder)
                .inOwnJvm(
                        List.of("-Dirpft.heartbeat=0", "-XX:TieredStopAtLevel=1"),
                        "estimate",
                        StoredFormatsTest.FIXTURES.resolve("dataset.jsonl").toAbsolutePath())
                .exits(0, "read 1 trajectories", "V(b): 50 %");
    }

    @Test
    void anAgentIsMadeFromAFilesText() {
        assertThat(Agents.fromYaml("{problem: tiger, planners: [qmdp]}").plan().action())
                .hasToString("LISTEN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Agents.fromYaml("{problem: tigre, planners: [qmdp]}"))
                .withMessageContaining("did you mean 'tiger'");
    }
}
