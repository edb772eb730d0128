package org.irpft.experiments.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.run.Shard;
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
        StudyRun run = new StudyRun(catalog, shard, threads.threads(), master, retryFailed, out(), err());
        ResultsFolder results = new ResultsFolder(folder != null ? folder : defaultFolder(checked, shard));
        return run.play(checked, results, () -> showNotices(checked)).failures() > 0 ? FAILURE : SUCCESS;
    }

    private Path defaultFolder(Study checked, Shard shard) {
        if (part == null
                && problem == null
                && Files.isRegularFile(Path.of(study, "run.json"))
                && !BundledStudies.hidesFolder(study)) {
            return Path.of(study);
        }
        return Path.of(
                "results",
                checked.file().name()
                        + problemSuffix()
                        + (part == null ? "" : "-shard-" + shard.index() + "-of-" + shard.count()));
    }
}
