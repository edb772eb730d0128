package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.experiments.Shell.irpft;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpft.api.Objective;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.solve.BoundsHistory;
import org.irpft.experiments.internal.solve.SolveLoop;
import org.irpft.experiments.internal.solve.SolveTarget;
import org.irpft.offline.Solver;
import org.irpft.offline.ValueInterval;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code irpft solve}, and the solver in studies. */
class SolveTest {
    /** Tiger's optimal value at γ = 0.95. */
    private static final double TIGER = 19.3713684;

    private static final String FIXTURE =
            Path.of("src/test/fixtures/policy-1/tiger.irpft").toAbsolutePath().toString();

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void open() {
        shell = new Shell(folder);
    }

    private static ValueInterval lastLine(String output) {
        Matcher line = Pattern.compile("(?s).*\\Rlower (\\S+) upper (\\S+)\\R").matcher(output);
        assertThat(line.matches()).as(output).isTrue();
        return new ValueInterval(Double.parseDouble(line.group(1)), Double.parseDouble(line.group(2)));
    }

    private Shell.Outcome solve(Object target, String out, Object... options) {
        List<Object> arguments =
                new ArrayList<>(List.of("solve", target, "--out", folder.resolve(out), "--threads", 1, "--no-figures"));
        arguments.addAll(List.of(options));
        return irpft(arguments.toArray());
    }

    @Test
    @Tag("long")
    void itSolvesAProblemAndDrawsItsPolicy() {
        ValueInterval bounds = lastLine(irpft("solve", "tiger", "--out", folder.resolve("t.irpft"))
                .succeeds()
                .out());
        assertThat(TIGER).isBetween(bounds.lower(), bounds.upper());
        assertThat(bounds.gap()).isLessThanOrEqualTo(0.001);
        assertThat(folder.resolve("t-bounds.png")).isNotEmptyFile();
        assertThat(shell.read("t-bounds.csv")).startsWith("seconds,lower,upper,");
        assertThat(shell.read("t-graph.svg").lines().filter(line -> line.contains("rx='8'")))
                .hasSize(5);
    }

    @Test
    void itSolvesAFileWhoseValueHasAClosedForm() {
        Path model = shell.write("chain.pomdp", """
                discount: 0.5
                values: reward
                states: 2
                actions: 2
                observations: 1
                start: 0.75 0.25
                T: * identity
                O: * uniform
                R: 0 : 0 : * : * 4
                R: 1 : 1 : * : * 4
                """);
        ValueInterval bounds = lastLine(solve(model, "chain.irpft").succeeds().out());
        assertThat(0.75 * 4 / (1 - 0.5)).isBetween(bounds.lower(), bounds.upper());
        assertThat(bounds.gap()).isLessThan(0.001);
    }

    @Test
    void itGoesOnFromItsOutputInAnyFormat() {
        for (String out : List.of("t.irpft", "t.policy", "t.alpha", "t.pg")) {
            ValueInterval first =
                    lastLine(solve("tiger", out, "--precision", 1).succeeds().out());
            ValueInterval second =
                    lastLine(solve("tiger", out, "--seconds", 0).succeeds().out());
            assertThat(second.gap()).isLessThanOrEqualTo(first.gap() + 1e-3);
        }
    }

    @Test
    void aPolicyForAnotherModelIsRefusedAndKept() throws IOException {
        Files.copy(Path.of(FIXTURE), folder.resolve("t.irpft"));
        solve("rock-sample", "t.irpft", "--set", "size=3", "--set", "rocks=2").isRefused("another model");
        assertThat(folder.resolve("t.irpft")).hasSameBinaryContentAs(Path.of(FIXTURE));
        shell.study("{problem: {type: rock-sample, size: 3, rocks: 2}, planners: [{type: sarsop, policy: t.irpft}]}")
                .isRefused("another model");
    }

    @Test
    void badInputIsRefusedBeforeAnyWork() {
        solve("tigr", "t.irpft").isRefused("tiger");
        solve("light-dark-2d", "t.irpft").isRefused("tabular model");
        solve("tiger", "t.irpft", "--seconds", -1).isRefused("--seconds");
        solve("tiger", "t.irpft", "--from", folder.resolve("absent")).isRefused("absent");
        solve("tiger", "t.irpft", "--set", "reward.estimator=exact", "--set", "reward.entropy-weight=1")
                .isRefused("entropy terms");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Tag("long")
    void aStudyIsSolvedBeforeThePolicyThatItNamesExists() {
        String study = "{problem: tiger, episodes: 300, steps: 150, planners: [{type: sarsop, policy: t.irpft}]}";
        solve(shell.write("tiger.yaml", study), "t.irpft").succeeds();
        assertThat(shell.study(study).succeeds().out()).contains("Certified interval", "150 steps");
        // The standard deviation of a return is about 30.
        assertThat(shell.mean("sarsop", row -> row.discountedReturn()))
                .isCloseTo(TIGER, within(4 * 30 / Math.sqrt(300)));
    }

    @Test
    void solvingAResultsFolderAddsTheIntervalToItsReport() {
        shell.study("{problem: tiger, episodes: 2, steps: 2, planners: [random]}")
                .succeeds();
        irpft("solve", shell.out(), "--no-figures").succeeds();
        Matcher interval = Pattern.compile("in 2 steps is between (\\S+) and (\\S+)\\. ")
                .matcher(irpft("report", shell.out()).succeeds().out());
        assertThat(interval.find()).isTrue();
        // In two steps the best plan is to listen twice.
        assertThat(-1.95).isBetween(Double.parseDouble(interval.group(1)), Double.parseDouble(interval.group(2)));
    }

    @Test
    void noIntervalIsShownForAnotherScore() {
        String planners = "planners: [{type: sarsop, policy: '" + FIXTURE + "'}]";
        assertThat(shell.study("{problem: tiger, episodes: 2, score: accumulated-reward, " + planners + "}")
                        .succeeds()
                        .out())
                .contains("the score is not the discounted return")
                .doesNotContain("Certified interval");
    }

    @Test
    @Tag("long")
    void otherPlannersUseItsBounds() {
        shell.study("""
                problem: tiger
                episodes: 2
                steps: 1
                planners:
                  - {type: despot, simulations: 50, bounds: sarsop}
                  - {type: adaops, simulations: 50, bounds: sarsop}
                  - {type: pft-dpw, simulations: 100, depth: 1, leaf: sarsop}
                """).succeeds();
        for (String planner : List.of("despot", "adaops", "pft-dpw")) {
            assertThat(shell.mean(planner, row -> row.discountedReturn()))
                    .as(planner + " listens")
                    .isEqualTo(-1);
        }
    }

    @Test
    @Tag("long")
    void aLongRunSavesItsPolicyNowAndThen() {
        Objective<?, ?, ?> rocks = SolveTarget.of(
                        "rock-sample", List.of("size=5", "rocks=5"), new Catalog(List.of()), notice -> {})
                .objective();
        AtomicLong ticks = new AtomicLong();
        List<Long> saves = new ArrayList<>();
        BoundsHistory history = new BoundsHistory(new PrintWriter(Writer.nullWriter()));
        new SolveLoop(
                        Solver.of(rocks).build(),
                        () -> (double) ticks.incrementAndGet() / 10,
                        history,
                        () -> saves.add(ticks.get()))
                .run(0, () -> ticks.get() > 1100);
        assertThat(saves).hasSize(3);
        assertThat(history.samples())
                .extracting(sample -> sample.bounds().lower())
                .isSorted();
    }

    @Test
    @Tag("long")
    @DisabledOnOs(OS.WINDOWS)
    void aRequestToTerminateSavesThePolicy() throws IOException, InterruptedException {
        Process process = shell.start(List.of(), "solve", "rock-sample", "--out", folder.resolve("r.irpft"));
        while (process.isAlive() && !shell.read("stdout").contains("backups")) {
            Thread.sleep(50);
        }
        process.toHandle().destroy();
        process.waitFor();
        ValueInterval saved = lastLine(shell.read("stdout"));
        assertThat(folder.resolve("r-bounds.png")).isNotEmptyFile();
        assertThat(lastLine(solve("rock-sample", "r.irpft", "--seconds", 0)
                                .succeeds()
                                .out())
                        .gap())
                .isLessThanOrEqualTo(saved.gap() + 1e-3);
    }
}
