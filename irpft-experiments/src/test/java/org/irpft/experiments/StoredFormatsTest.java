package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of each format version, which every later version must open. Never record them again. */
class StoredFormatsTest {
    static final Path FIXTURES = Path.of("src/test/fixtures/version-1");

    @Test
    void aResultsFolderIsReportedMergedAndResumed(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        Shell.irpft("merge", FIXTURES.resolve("results"), "--out", shell.out()).succeeds();
        startsLineByLineWith(shell.read("out/episodes.csv"), "results/episodes.csv");
        startsLineByLineWith(shell.read("out/summary.csv"), "results/summary.csv");
        assertThat(new ResultsFolder(shell.out()).trace(3).orElseThrow().frames())
                .hasSize(3);
        Shell.irpft("run", shell.out(), "--set", "episodes=4").exits(0, "4 episodes to run");
        assertThat(Files.readAllLines(FIXTURES.resolve("results/episodes.csv")))
                .allSatisfy(old -> assertThat(shell.read("out/episodes.csv").lines())
                        .anyMatch(line -> line.startsWith(old + ",")));
    }

    /** Later versions only add columns at the end. */
    private static void startsLineByLineWith(String table, String fixture) throws IOException {
        assertThat(table.lines().toList())
                .zipSatisfy(
                        Files.readAllLines(FIXTURES.resolve(fixture)),
                        (line, old) -> assertThat(line).startsWith(old + ","));
    }

    private static Path copyOfResults(Path folder) throws IOException {
        Path stored = FIXTURES.resolve("results");
        try (Stream<Path> files = Files.walk(stored)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> Disk.write(folder.resolve(stored.relativize(file)), out -> Files.copy(file, out)));
        }
        return folder;
    }

    @Test
    void aFolderIsResumedInPlaceAndMergedWithALaterShard(@TempDir Path folder) throws IOException {
        Path old = copyOfResults(folder.resolve("old"));
        Shell.irpft("run", old).exits(0, "0 episodes to run");
        assertThat(new ResultsFolder(old).manifest().productVersion()).isEqualTo("0.1.0");
        Shell.irpft("run", old, "--set", "episodes=4", "--shard", "4/4", "--out", folder.resolve("new"))
                .succeeds();
        Shell.irpft("merge", FIXTURES.resolve("results"), folder.resolve("new"), "--out", folder.resolve("all"))
                .exits(0, "the rows come from irpft");
        Shell.irpft("run", old, "--set", "episodes=4").exits(0, "4 episodes to run");
        assertThat(new Shell(folder).rows("old")).isEqualTo(new Shell(folder).rows("all"));
    }

    @Test
    void otherSettingsAreRefusedWithBothWaysOn(@TempDir Path folder) throws IOException {
        Path old = copyOfResults(folder);
        Shell.irpft("run", old, "--set", "planners.1.fresh-first=false")
                .isRefused("planner.fresh-first", "is true there, but false here", "irpft run " + old, "another --out");
    }

    @Test
    void aDatasetGivesTheAnswerThatItAlwaysGave() throws IOException {
        assertThat(Shell.irpft(
                                "estimate",
                                FIXTURES.resolve("dataset.jsonl"),
                                "--belief",
                                "[{\"x\": 0, \"y\": 0}, {\"x\": 0.1, \"y\": 0}]",
                                "--action",
                                "{\"x\": 0.6, \"y\": 0.8}")
                        .succeeds()
                        .out())
                .containsIgnoringWhitespaces(
                        Files.readAllLines(FIXTURES.resolve("estimate.txt")).toArray(String[]::new));
    }

    @Test
    void aFolderOfVersionTwoResumesWithItsStepsAndItsKnowledge(@TempDir Path folder) throws IOException {
        Path stored = FIXTURES.resolveSibling("version-2").resolve("results");
        Shell.irpft("merge", stored, "--out", folder).succeeds();
        assertThat(folder.resolve("steps.csv")).hasSameTextualContentAs(stored.resolve("steps.csv"));
        startsLineByLineWith(Files.readString(folder.resolve("episodes.csv")), "../version-2/results/episodes.csv");
        assertThat(Shell.irpft("run", folder, "--set", "episodes=3")
                        .exits(0, "1 episodes to run")
                        .out())
                .contains("in 2 episodes");
        assertThat(new ResultsFolder(folder).trace(0).orElseThrow().frames()).hasSize(3);
    }

    @Test
    void aLaterVersionIsRefusedByName(@TempDir Path folder) throws IOException {
        new Shell(folder)
                .write(
                        "run.json",
                        Files.readString(FIXTURES.resolve("results/run.json"))
                                .replace("\"format_version\" : 1", "\"format_version\" : 4, \"new\": 0"));
        Shell.irpft("report", folder).isRefused("format version 4", "newer");
    }
}
