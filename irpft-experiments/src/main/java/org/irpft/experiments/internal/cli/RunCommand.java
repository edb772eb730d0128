package org.irpft.experiments.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.irpft.api.spi.InputFile;
import org.irpft.experiments.internal.catalog.BundledStudies;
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
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.run.Cluster;
import org.irpft.experiments.internal.run.Job;
import org.irpft.experiments.internal.run.Progress;
import org.irpft.experiments.internal.run.Shard;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.run.Worker;
import org.irpft.experiments.internal.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a study, or its missing episodes, and write its report.")
final class RunCommand extends StudyCommand {

    @Option(names = "--out", paramLabel = "DIR", description = "The results folder; by default results/STUDY.")
    @Nullable
    Path folder;

    @Mixin
    ThreadsOption threads;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only part I of N, counted from 1; join the parts with merge.")
    @Nullable
    String part;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            arity = "0..1",
            description =
                    "Spread the episodes over a Spark cluster, such as 'local[2]'. Under spark-submit, leave MASTER out.")
    @Nullable
    String master;

    @Option(names = "--retry-failed", description = "Run failed episodes again.")
    boolean retryFailed;

    @Override
    public Integer call() {
        Catalog catalog = catalog();
        Study checked = study(catalog);
        Shard shard = part == null ? Shard.WHOLE : Shard.parse(part);
        Threads pool = threads.threads();
        Cluster cluster = master == null ? null : Cluster.find();
        BackgroundHeartbeat heartbeat = BackgroundHeartbeat.patient(err());
        Worker worker = heartbeat.during(
                "creating the problems and planners", () -> new Worker(checked, new Preparation(err())));
        ResultsFolder results = new ResultsFolder(folder != null ? folder : defaultFolder(checked, shard));
        try (Journal journal =
                heartbeat.during("reading the results folder", () -> Journal.open(results, worker.manifest()))) {
            showNotices(checked);
            storeStudy(checked, journal.results().manifest().episodes(), results);
            List<Job> jobs = shard.missing(journal.results(), checked.episodes(), retryFailed);
            err().println(checked.file().name() + ": " + jobs.size() + " episodes to run, into " + results.path());
            if (cluster == null) {
                worker.prepare(
                        jobs.stream().map(Job::variant).distinct().sorted().toList(), jobs.size());
            }
            List<String> shown = worker.warnings();
            shown.forEach(warning -> err().println("irpft: " + warning));
            try (Progress progress = new Progress("episodes", jobs.size(), err())) {
                Consumer<Finished> sink = finished -> {
                    journal.store(finished);
                    progress.step();
                };
                if (cluster == null) {
                    pool.forEach(jobs.size(), index -> sink.accept(worker.run(jobs.get(index))));
                } else if (!jobs.isEmpty()) {
                    cluster.run(requireNonNull(master), checked, catalog, jobs, sink);
                }
            }
            Report.write(
                    results, heartbeat.during("sorting the tables", journal::sort), out(), withoutRepeating(shown));
            return journal.results().failures() > 0 ? FAILURE : SUCCESS;
        }
    }

    /** Writes the effective experiment file and copies of its input files, so that the folder can be run by itself. */
    private static void storeStudy(Study checked, int episodes, ResultsFolder results) {
        Disk.write(
                results.experimentFile(),
                YamlWriter.file(checked.effective().with("episodes", Node.Scalar.of(episodes))));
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
        return new PrintWriter(err(), true) {
            @Override
            public void println(String line) {
                if (shown.stream().noneMatch(warning -> line.contains(warning + " (in "))) {
                    super.println(line);
                }
            }
        };
    }

    private Path defaultFolder(Study checked, Shard shard) {
        if (part == null && Files.isRegularFile(Path.of(study, "run.json")) && !BundledStudies.hidesFolder(study)) {
            return Path.of(study);
        }
        return Path.of(
                "results",
                checked.file().name() + (part == null ? "" : "-shard-" + shard.index() + "-of-" + shard.count()));
    }
}
