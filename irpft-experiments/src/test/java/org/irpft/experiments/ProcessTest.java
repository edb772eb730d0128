package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.episode.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What only a JVM of its own can show: a kill, a second process, a small heap, another locale, no fonts. */
@Timeout(240)
@Tag("long")
class ProcessTest {
    @TempDir
    Path folder;

    @Test
    void aKilledStudyResumesToTheRowsOfAnUnbrokenOneAndKeepsOthersOutWhileItLives() throws Exception {
        Shell shell = new Shell(folder);
        Path study = shell.write("study.yaml", Shell.SMALL.replace("episodes: 6", "episodes: 100000"));
        Process process = shell.start(
                List.of("-Duser.language=de", "-Duser.country=DE"), "run", study, "--out", shell.out(), "--threads", 1);
        try {
            while (process.isAlive()
                    && (!Files.exists(shell.out().resolve("episodes.csv"))
                            || shell.rows("out").size() < 8)) {
                Thread.sleep(2);
            }
            Shell.irpft("run", study, "--out", shell.out()).isRefused("in use by another");
        } finally {
            process.destroyForcibly().waitFor();
        }
        String episodes = "episodes=" + (shell.rows("out").size() / 4 + 5);
        Shell.irpft("run", study, "--out", shell.out(), "--set", episodes).succeeds();
        Shell.irpft("run", study, "--out", folder.resolve("unbroken"), "--set", episodes)
                .succeeds();
        assertThat(shell.rows("out")).isEqualTo(shell.rows("unbroken"));
    }

    @Test
    void aLongEpisodeWithBothKindsOfReuseFitsASmallHeapAndNeedsNoFont() throws Exception {
        Shell shell = new Shell(folder);
        Path study = shell.write(
                "long.yaml",
                "{problem: light-dark-2d, episodes: 1, steps: 2000, planners: [{type: ir-pft, leaf: memory, min-visits: 2, simulations: 1000}]}");
        Path noFonts = shell.write("fonts.properties", "");
        shell.inOwnJvm(List.of("-Xmx128m", "-Dsun.awt.fontconfig=" + noFonts), "run", study, "--out", shell.out())
                .succeeds();
        assertThat(shell.mean("ir-pft", Row::steps)).isEqualTo(2000);
        assertThat(shell.mean("ir-pft", row -> (double) row.reusedSimulations()))
                .isPositive();
        assertThat(shell.out().resolve("report.html")).exists();
    }

    @Test
    void aLongEpisodeOfTheGraphFitsASmallHeap() throws Exception {
        Shell shell = new Shell(folder);
        // Its cells seldom recur, so it reaches its limit many times.
        Path study = shell.write(
                "long.yaml",
                "{problem: {type: unicycle, goal: [5000, 0]}, reward: {estimator: none}, episodes: 1, steps: 2000, filter: {particles: 20}, planners: [{type: belief-graph, updates: 100}]}");
        shell.inOwnJvm(List.of("-Xmx128m"), "run", study, "--out", shell.out()).succeeds();
        assertThat(shell.mean("belief-graph", Row::steps)).isEqualTo(2000);
    }

    static Stream<String> outsizeFiles() {
        String start = "problem: tiger\nplanners: [pft-dpw]\n";
        String values = IntStream.rangeClosed(1, 1000)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ", "[", "]\n"));
        return Stream.of(
                start + "search: {particles: 1_000_000_000}",
                start + "sweep:\n seed: " + values + " steps: " + values + " search.depth: " + values,
                "a0: &a0 [x, x]\n"
                        + IntStream.range(1, 40)
                                .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                                .collect(Collectors.joining()),
                "a: " + "[".repeat(100_000),
                "#".repeat(20_000_000),
                start + "episodes: 5e6\nsweep: {seed: [1, 2]}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("outsizeFiles")
    void outsizeInputIsRefusedWithinASmallHeap(String text) throws Exception {
        Shell shell = new Shell(folder);
        Shell.Outcome outcome =
                shell.inOwnJvm(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1"), "run", shell.write("big.yaml", text));
        outcome.isRefused("big.yaml:");
        assertThat(outcome.err()).containsPattern("(limit of|at most) \\d+");
        assertThat(folder.resolve("results")).doesNotExist();
    }
}
