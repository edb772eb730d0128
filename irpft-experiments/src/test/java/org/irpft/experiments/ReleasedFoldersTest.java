package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results folders that release 0.2.0 wrote. Never record them again. */
class ReleasedFoldersTest {
    private static final Path FIXTURES = Path.of("src/test/fixtures/version-2");

    @TempDir
    Path folder;

    private Path copyOf(String fixture) throws IOException {
        Path stored = FIXTURES.resolve(fixture);
        Path copy = folder.resolve("old");
        try (Stream<Path> files = Files.walk(stored)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> Disk.write(copy.resolve(stored.relativize(file)), out -> Files.copy(file, out)));
        }
        return copy;
    }

    @ParameterizedTest
    @CsvSource({"swept-steps, 2, 4, 0", "all-planners, 2, 10, 0", "world-and-failures, 4, 2, 1"})
    void aFolderResumesAndMergesWithEveryStoredValueKept(String fixture, int episodes, int variants, int exit)
            throws IOException {
        Shell shell = new Shell(folder);
        Path old = copyOf(fixture);

        Shell.irpft("run", old, "--set", "episodes=" + (episodes + 1)).exits(exit, variants + " episodes to run");
        Shell.irpft("merge", FIXTURES.resolve(fixture), old, "--out", shell.out())
                .exits(exit, "docs/upgrading.md");

        for (String table : List.of("episodes.csv", "steps.csv")) {
            Path stored = FIXTURES.resolve(fixture).resolve(table);
            if (Files.exists(stored)) {
                List<String> rows = Files.readAllLines(stored);
                assertThat(shell.read("out/" + table))
                        .contains(rows.subList(1, rows.size()))
                        .isEqualTo(shell.read("old/" + table));
            }
        }
        assertThat(new ResultsFolder(shell.out()).read().missing()).isZero();
    }

    @Test
    void aSweptKeyWithAColumnsNameIsToldApartFromTheColumn() throws IOException {
        Shell shell = new Shell(folder);
        Path old = copyOf("swept-steps");
        // pandas saves a second column of one name with a suffix.
        shell.write("old/steps.csv", shell.read("old/steps.csv").replace(",step,reward,", ",step,reward.1,"));

        Shell.irpft("run", old).exits(0, "0 episodes to run");
        Shell.irpft("run", old).exits(0, "0 episodes to run");

        assertThat(shell.read("old/episodes.csv")).startsWith("sweep.steps,reward,planner,episode,steps,");
        assertThat(shell.read("old/summary.csv")).startsWith("sweep.steps,reward,planner,episodes,");
        assertThat(shell.read("old/steps.csv"))
                .startsWith("steps,sweep.reward,planner,episode,step,reward,")
                .hasLineCount(1 + 2 * 2 * (2 + 3));
    }

    @Test
    void theCausesOfFailuresAreKept() throws IOException {
        Shell.irpft("report", copyOf("world-and-failures")).exits(0, "of λ = 2 at world.accuracy=0.5 failed: ");
    }
}
