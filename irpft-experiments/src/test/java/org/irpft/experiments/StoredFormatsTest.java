package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of format version 1, which every later version must open. Never record them again. */
class StoredFormatsTest {
    static final Path FIXTURES = Path.of("src/test/fixtures/version-1");

    @Test
    void aResultsFolderIsReportedMergedAndResumed(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        Shell.irpft("merge", FIXTURES.resolve("results"), "--out", shell.out()).succeeds();
        assertThat(shell.out().resolve("episodes.csv"))
                .hasSameTextualContentAs(FIXTURES.resolve("results/episodes.csv"));
        assertThat(shell.out().resolve("summary.csv")).hasSameTextualContentAs(FIXTURES.resolve("results/summary.csv"));
        assertThat(new ResultsFolder(shell.out()).trace(3).orElseThrow().frames())
                .hasSize(3);
        Shell.irpft("run", shell.out(), "--set", "episodes=4").exits(0, "4 episodes to run");
        assertThat(shell.read("out/episodes.csv").lines())
                .containsAll(Files.readAllLines(FIXTURES.resolve("results/episodes.csv")));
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
    void aLaterVersionIsRefusedByName(@TempDir Path folder) throws IOException {
        new Shell(folder)
                .write(
                        "run.json",
                        Files.readString(FIXTURES.resolve("results/run.json"))
                                .replace("\"format_version\" : 1", "\"format_version\" : 2, \"new\": 0"));
        Shell.irpft("report", folder).isRefused("format version 2", "newer");
    }
}
