package org.irpft.benchmarks.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.irpft.api.Deadline;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.run.Job;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.run.Worker;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;

/**
 * Runs a bundled study in a separate JVM, through the same code as {@code irpft run}, and prints
 * one line of totals for each variant. The arguments are the study's name and its settings.
 */
public final class Stopwatch {
    /** The sums over a variant's timed episodes. */
    record Totals(double planSeconds, double updates, double simulations, double episodes, double wallSeconds) {
        static Totals parse(String line) {
            double[] fields = Arrays.stream(line.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Totals(fields[0], fields[1], fields[2], fields[3], fields[4]);
        }

        double nanosPerUpdate() {
            return 1e9 * planSeconds / updates;
        }
    }

    private Stopwatch() {}

    public static void main(String[] arguments) {
        // Run other problems first, so that the JIT compiler has seen several types at the filter's
        // call sites.
        for (String other : System.getProperty("before", "").split(",", -1)) {
            if (!other.isEmpty()) {
                play(study(other, List.of("search.simulations=300", "steps=5", "filter.particles=20")), 1, 1);
            }
        }
        Study study = study(arguments[0], List.of(arguments).subList(1, arguments.length));
        int[] threadCounts = Arrays.stream(System.getProperty("threads", "1").split(",", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        // On a single core the JIT compiler competes with the search for time, so the warm-up is
        // long.
        int warmUp = Integer.getInteger("warm", 8);
        if (warmUp > 0) {
            play(study, warmUp, threadCounts[0]);
        }
        for (int threads : threadCounts) {
            play(study, Integer.getInteger("timed", 2), threads)
                    .forEach(totals -> System.out.println(totals.planSeconds() + " " + totals.updates() + " "
                            + totals.simulations() + " " + totals.episodes() + " " + totals.wallSeconds()));
        }
    }

    private static Study study(String name, List<String> settings) {
        return Study.of(StudyFile.load(name).withSettings(settings), new Catalog(List.of()));
    }

    /**
     * Runs rounds of one episode for each variant until the time is up. At least one round is run.
     */
    private static List<Totals> play(Study study, int seconds, int threads) {
        Worker worker = new Worker(study);
        List<List<Row>> rows = study.variants().stream()
                .map(variant -> Collections.synchronizedList(new ArrayList<Row>()))
                .toList();
        AtomicInteger episodes = new AtomicInteger();
        long start = System.nanoTime();
        Deadline end = Deadline.after(Duration.ofSeconds(seconds));
        new Threads(threads).forEach(threads, thread -> {
            do {
                int episode = episodes.incrementAndGet();
                IntStream.range(0, rows.size())
                        .forEach(variant -> rows.get(variant)
                                .add(worker.run(new Job(variant, episode))
                                        .played()
                                        .row()));
            } while (!end.hasPassed());
        });
        double wall = (System.nanoTime() - start) / 1e9;
        return rows.stream()
                .map(played -> new Totals(
                        sum(played, Row::planSeconds),
                        sum(played, row -> (double) row.beliefUpdates()),
                        sum(played, row -> (double) row.simulations()),
                        played.size(),
                        wall))
                .toList();
    }

    private static double sum(List<Row> rows, ToDoubleFunction<Row> column) {
        if (rows.stream().anyMatch(Row::failed)) {
            throw new IllegalStateException("an episode failed");
        }
        return rows.stream().mapToDouble(column).sum();
    }
}
