package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpft.core.graph.Knowledge;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.Checkpoint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands learn, tune and record check their output first, save as they go, and resume to the same result. */
class ResumeTest {
    @TempDir
    Path folder;

    private Shell.Outcome fragile(String command, Path out, Object... options) {
        Shell shell = new Shell(folder);
        Path study = shell.write(
                "study.yaml",
                "{problem: {type: fragile, fuse: '" + folder.resolve("fuse")
                        + "'}, episodes: 40, steps: 3, filter: {particles: 1000}, planners: [{type: belief-graph, updates: 10}]}");
        List<Object> arguments =
                new ArrayList<>(List.of(command, study, "--plugins", CommandProblems.plugin(shell), "--out", out));
        arguments.addAll(
                switch (command) {
                    case "tune" ->
                        List.of(
                                "--range",
                                "search.depth=1:9",
                                "--generations",
                                1,
                                "--episodes",
                                1,
                                "--fresh-episodes",
                                6,
                                "--threads",
                                2);
                    case "record" ->
                        List.of("--set", "filter.particles=5", "--set", "planners=[random]", "--threads", 2);
                    default -> List.of();
                });
        arguments.addAll(List.of(options));
        return Shell.irpft(arguments.toArray());
    }

    @ParameterizedTest
    @CsvSource({"learn, 36000", "tune, 45000", "record, 250"})
    void afterAnExceptionAndATornWriteTheCommandResumesToTheSameBytes(String command, int fuse) throws IOException {
        Path out = folder.resolve("broken");
        Path unfinished = folder.resolve("broken.unfinished");
        Files.writeString(folder.resolve("fuse"), Integer.toString(fuse));
        fragile(command, out).exits(1, "the fuse blew", "is saved in " + unfinished);
        assertThat(out).doesNotExist();
        Files.writeString(
                unfinished.resolve(command.equals("learn") ? "work.partial" : "work"),
                "0123abcd{\"cut",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        if (!command.equals("tune")) {
            fragile(command, out, "--set", "seed=2").isRefused("other settings", "seed is 1 there, but 2 here");
            fragile(command, out, "--set", "episodes=1").exits(2, "episodes is only 1");
        }

        // The fuse would blow again if the saved episodes were played again.
        fragile(command, out).exits(0, "Resuming from");
        Files.delete(folder.resolve("fuse"));
        fragile(command, folder.resolve("unbroken")).succeeds();
        assertThat(out).hasSameBinaryContentAs(folder.resolve("unbroken"));
        assertThat(unfinished).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"learn", "tune", "record"})
    void anOutputThatCannotBeWrittenIsFoundBeforeAnyEpisode(String command) {
        Path inTheWay = new Shell(folder).write("file", "");
        assertThat(fragile(command, inTheWay.resolve("out"))
                        .exits(1, "cannot write")
                        .err())
                .hasLineCount(1);
    }

    @Test
    void aSecondCommandWithTheSameOutputIsRefused() {
        Path out = folder.resolve("k");
        try (Checkpoint held = Checkpoint.open(out, "learn", Map.of(), new PrintWriter(new StringWriter()))) {
            fragile("learn", out).isRefused("in use by another");
            assertThat(held.hasWork()).isFalse();
        }
    }

    @Test
    void knowledgeOfTheSameFileNameInAnotherFolderIsAddedTo() throws IOException {
        Path first = folder.resolve("v1/k");
        Path second = folder.resolve("v2/k");
        fragile("learn", second, "--set", "episodes=2", "--set", "search.knowledge=" + first)
                .isRefused("there is no file");
        fragile("learn", first, "--set", "episodes=3", "--set", "search.knowledge=" + folder.resolve("v1/../v1/k"))
                .succeeds();
        fragile("learn", second, "--set", "episodes=2", "--set", "search.knowledge=" + first, "--set", "search.cells=2")
                .succeeds();
        assertThat(Knowledge.read(second).episodes()).isEqualTo(5);
        assertThat(Knowledge.read(second).cells() - Knowledge.read(first).cells())
                .isBetween(0, 2);
    }

    @Test
    @Tag("long")
    @Timeout(240)
    void learningThatIsKilledResumesToTheSameBytes() throws Exception {
        Shell shell = new Shell(folder);
        Path study = shell.write(
                "study.yaml",
                "{problem: light-dark-2d, episodes: 100000, planners: [{type: belief-graph, updates: 50}], filter: {particles: 20}}");
        Path saved = folder.resolve("k.unfinished/work");
        Process process = shell.start(List.of(), "learn", study, "--out", "k");
        try {
            while (process.isAlive() && !Files.exists(saved)) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        String episodes = "episodes=" + (Knowledge.read(saved).episodes() + 15);
        Shell.irpft("learn", study, "--set", episodes, "--out", folder.resolve("k"))
                .exits(0, "Resuming");
        Shell.irpft("learn", study, "--set", episodes, "--out", folder.resolve("whole"))
                .succeeds();
        assertThat(folder.resolve("k")).hasSameBinaryContentAs(folder.resolve("whole"));
    }

    @Test
    @Tag("long")
    void aDamagedKnowledgeFileThatIsLargerThanTheHeapIsNamedAsDamaged() throws Exception {
        Shell shell = new Shell(folder);
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            file.writeBytes("irpft-knowledge\n");
            file.writeInt(1);
            file.setLength(400_000_000);
        }
        shell.inOwnJvm(
                        List.of("-Xmx256m"),
                        "run",
                        shell.write(
                                "study.yaml", "{problem: tiger, planners: [{type: belief-graph, knowledge: huge}]}"))
                .isRefused("huge is damaged");
    }

    @Test
    @Tag("long")
    void knowledgeOfStatesThatHoldLambdasLoadsInAnotherProcess() throws Exception {
        Shell shell = new Shell(folder);
        Path plugin = CommandProblems.plugin(shell);
        String study =
                "{problem: lambdas, episodes: 2, steps: 4, filter: {particles: 20}, planners: [{type: belief-graph, updates: 200, knowledge: k}]}";
        shell.inOwnJvm(
                        List.of("-XX:TieredStopAtLevel=1"),
                        "learn",
                        shell.write("study.yaml", study),
                        "--plugins",
                        plugin,
                        "--out",
                        "k")
                .succeeds();
        assertThat(Knowledge.read(folder.resolve("k")).cells()).isEqualTo(2);
        shell.study(study, "--plugins", plugin, "--set", "planners.0.updates=1").succeeds();
        assertThat(shell.mean("belief-graph", Row::discountedReturn)).isEqualTo(1 + 0.5 + 0.25 + 0.125);
    }
}
