package org.irpft.experiments.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.irpft.api.spi.InputFile;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.catalog.InputFiles;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.io.BackgroundHeartbeat;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.report.Report;
import org.irpft.experiments.internal.results.Finished;
import org.irpft.experiments.internal.results.Journal;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.run.Cluster;
import org.irpft.experiments.internal.run.Job;
import org.irpft.experiments.internal.run.Progress;
import org.irpft.experiments.internal.run.Shard;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.run.Worker;
import org.irpft.experiments.internal.study.Skip;
import org.irpft.experiments.internal.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Plays the missing episodes of a study into a results folder, and writes the report.
 *
 * @param master the Spark master, which may be empty; null to play on this machine
 * @param out receives the summary
 * @param err receives progress and warnings
 */
public record StudyRun(
        Catalog catalog,
        Shard shard,
        Threads threads,
        @Nullable String master,
        boolean retryFailed,
        PrintWriter out,
        PrintWriter err) {

    /**
     * Returns all the rows that the folder then has.
     *
     * @param onceAccepted is called when the study and the folder have passed every check
     */
    public Results play(Study written, ResultsFolder results, Runnable onceAccepted) {
        Cluster cluster = master == null ? null : Cluster.find();
        BackgroundHeartbeat heartbeat = BackgroundHeartbeat.patient(err);
        Worker worker =
                heartbeat.during("creating the problems and planners", () -> new Worker(written, new Preparation(err)));
        Study study = worker.study();
        try (Journal journal =
                heartbeat.during("reading the results folder", () -> Journal.open(results, worker.manifest()))) {
            onceAccepted.run();
            showSkips(study);
            storeStudy(written, study.effective(journal.results().manifest()::episodes), results);
            List<Job> jobs = shard.missing(journal.results(), study, retryFailed);
            err.println(study.file().name() + ": " + jobs.size() + " episodes to run, into " + results.path());
            if (cluster == null) {
                worker.prepare(
                        jobs.stream().map(Job::variant).distinct().sorted().toList(), jobs.size());
            }
            List<String> shown = worker.warnings();
            shown.forEach(warning -> err.println("irpft: " + warning));
            try (Progress progress = new Progress("episodes", jobs.size(), err)) {
                Consumer<Finished> sink = finished -> {
                    journal.store(finished);
                    progress.step();
                };
                if (cluster == null) {
                    threads.forEach(jobs.size(), index -> sink.accept(worker.run(jobs.get(index))));
                } else if (!jobs.isEmpty()) {
                    // Each executor makes its own worker, which skips the same variants.
                    cluster.run(requireNonNull(master), written, catalog, jobs, sink);
                }
            }
            Report.write(results, heartbeat.during("sorting the tables", journal::sort), out, withoutRepeating(shown));
            return journal.results();
        }
    }

    /** The reasons are left to the summary at the end, which prints each reason once. */
    private void showSkips(Study study) {
        Map<String, Set<String>> problemsByPlanner = new LinkedHashMap<>();
        for (Skip skip : study.skips()) {
            problemsByPlanner
                    .computeIfAbsent(skip.cell().planner(), unused -> new LinkedHashSet<>())
                    .add(skip.problem());
        }
        problemsByPlanner.forEach((planner, problems) -> err.println("irpft: " + planner + " does not suit "
                + String.join(", ", problems) + ", and is skipped there; the report says why"));
    }

    /** Writes the effective experiment file and copies of its input files, so that the folder can be run by itself. */
    private static void storeStudy(Study checked, Node.Mapping effective, ResultsFolder results) {
        Disk.write(results.experimentFile(), YamlWriter.file(effective));
        for (InputFile input : checked.inputs()) {
            Disk.write(InputFiles.copyIn(results.path(), input.name()), out -> {
                try (InputStream in = input.open()) {
                    in.transferTo(out);
                }
            });
        }
    }

    /** Returns standard error, without the warnings that were shown before the first episode. The report still lists them. */
    private PrintWriter withoutRepeating(List<String> shown) {
        return new PrintWriter(err, true) {
            @Override
            public void println(String line) {
                if (shown.stream().noneMatch(warning -> line.contains(warning + " (in "))) {
                    super.println(line);
                }
            }
        };
    }
}
