package org.irpft.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the programs that are measured, one at a time. */
final class Processes {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String VECTOR = "--add-modules=jdk.incubator.vector";

    // The same options as in the launcher, so that the benchmarks measure what users run.
    static final String COLLECTOR = "-XX:+UseParallelGC";
    static final String COLLECTOR_GOAL = "-XX:GCTimeRatio=9";

    private Processes() {}

    /** Runs the command, and returns its standard output. */
    static String output(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String text = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException("this command failed: " + String.join(" ", command));
            }
            return text.strip();
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException("cannot run " + command.get(0), failure);
        }
    }

    /** Runs the command on a single core, and returns the number at the end of its output. */
    static double numberOnOneCore(String... command) {
        return Double.parseDouble(output(onOneCore(List.of(command))).replaceFirst("(?s).*\\s", ""));
    }

    static double seconds(String... command) {
        long start = System.nanoTime();
        output(List.of(command));
        return (System.nanoTime() - start) / 1e9;
    }

    /**
     * Runs a main class in a new JVM, and returns its output. A {@code -cp} among the options
     * replaces this program's class path.
     */
    static String java(boolean oneCore, List<String> javaOptions, Class<?> main, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(JAVA, COLLECTOR, COLLECTOR_GOAL, "-cp", System.getProperty("java.class.path")));
        command.addAll(javaOptions);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return output(oneCore ? onOneCore(command) : command);
    }

    static List<Stopwatch.Totals> stopwatch(boolean oneCore, List<String> javaOptions, String... studyAndSettings) {
        return java(oneCore, javaOptions, Stopwatch.class, studyAndSettings)
                .lines()
                .map(Stopwatch.Totals::parse)
                .toList();
    }

    /**
     * Runs the command, and returns its peak resident memory in megabytes, as GNU time measures it.
     */
    static double peakMegabytes(String commandLine) {
        return Double.parseDouble(
                        output(List.of("sh", "-c", "/usr/bin/time -f %M " + commandLine + " 2>&1 | tail -n 1")))
                / 1024;
    }

    private static List<String> onOneCore(List<String> command) {
        return Files.isExecutable(Path.of("/usr/bin/taskset"))
                ? Stream.concat(Stream.of("taskset", "-c", "0"), command.stream())
                        .toList()
                : command;
    }
}
