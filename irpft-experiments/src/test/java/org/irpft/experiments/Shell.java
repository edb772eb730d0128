package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.cli.Cli;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.TextLines;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;

/** Runs commands as a user would, with files in one folder. */
public record Shell(Path folder) {
    /** A study of a moment, with a sweep and with reuse. It has no figures of a map. */
    public static final String SMALL = """
            episodes: 6
            steps: 3
            problem: light-dark-2d
            search:
              simulations: 60
              depth: 4
              action-widening: {k: 1, alpha: 0.1}
              observation-widening: {k: 1, alpha: 0.1}
            planners:
              - pft-dpw
              - {type: ir-pft, min-visits: 1}
            sweep:
              search.particles: [3, 5]
            """;

    /** How a command ended. */
    public record Outcome(int exit, String out, String err) {
        public Outcome exits(int expected, String... inErrors) {
            assertThat(exit).as(err).isEqualTo(expected);
            assertThat(err).doesNotContain("\tat ", "could not be drawn");
            for (String part : inErrors) {
                assertThat(err).contains(part);
            }
            return this;
        }

        public Outcome succeeds() {
            return exits(0);
        }

        /** Exit 2 with one message. */
        public void isRefused(String... inMessage) {
            assertThat(exits(2, inMessage).err.lines().filter(line -> !line.startsWith("WARNING")))
                    .hasSize(1);
        }
    }

    public static Outcome irpft(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Cli.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(exit, out.toString(), err.toString());
    }

    public Path out() {
        return folder.resolve("out");
    }

    public Path write(String name, String text) {
        Disk.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    public String read(String name) {
        return TextLines.readAll(folder.resolve(name), Integer.MAX_VALUE);
    }

    /** Runs an experiment file into {@link #out}. */
    public Outcome study(String yaml, Object... options) {
        return irpft(Stream.concat(Stream.of("run", write("study.yaml", yaml), "--out", out()), Stream.of(options))
                .toArray());
    }

    /** The lines of a folder's table, without the timings. */
    public List<String> rows(String results) {
        List<String> lines = read(results + "/episodes.csv").lines().toList();
        List<String> header = List.of(lines.get(0).split(",", -1));
        // A label may hold commas, so the columns are counted from the end of the line.
        return lines.stream()
                .map(line -> {
                    List<String> fields = new ArrayList<>(List.of(line.split(",", -1)));
                    int shift = fields.size() - header.size();
                    for (int column = header.size() - 1; column >= 0; column--) {
                        if (header.get(column).matches("plan_seconds|decision_seconds_.*")) {
                            fields.remove(column + shift);
                        }
                    }
                    return String.join(",", fields);
                })
                .toList();
    }

    public double mean(String planner, ToDoubleFunction<Row> column) {
        Results results = new ResultsFolder(out()).read();
        return IntStream.range(0, results.manifest().variants().size())
                .filter(variant -> results.manifest().cell(variant).planner().equals(planner))
                .boxed()
                .flatMap(variant -> results.of(variant).values().stream())
                .mapToDouble(column)
                .average()
                .orElseThrow();
    }

    /** Starts irpft in a JVM of its own, whose output goes to a file. */
    public Process start(List<String> javaOptions, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "-XX:+UseSerialGC"));
        command.addAll(
                ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                        ? List.of("--add-modules", "jdk.incubator.vector")
                        : List.of());
        command.addAll(javaOptions);
        command.add(Irpft.class.getName());
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start();
    }

    public Outcome inOwnJvm(List<String> javaOptions, Object... arguments) throws IOException, InterruptedException {
        return new Outcome(start(javaOptions, arguments).waitFor(), read("stdout"), read("stderr"));
    }

    public static Study resolve(String yaml, String... settings) {
        return Study.of(
                StudyFile.parse("study", yaml, "study.yaml").withSettings(List.of(settings)), new Catalog(List.of()));
    }
}
