package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.Checkpoint;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.study.Skip;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.tune.SearchSpace;
import org.irpft.experiments.internal.tune.Tuner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tune",
        description = "Optimise numeric keys for the score, and write an experiment file with the best values.")
final class TuneCommand extends StudyCommand {
    private static final int MOST = 1_000_000;

    @Option(
            names = "--range",
            paramLabel = "KEY=LOW:HIGH[:log]",
            description =
                    "A key to tune, with its range. May be repeated; by default the exploration constant and the progressive widening are tuned.")
    List<String> ranges = new ArrayList<>();

    @Option(
            names = "--planner",
            paramLabel = "LABEL",
            description = "The planner whose score counts; by default the first.")
    @Nullable
    String planner;

    @Option(names = "--generations", paramLabel = "N", description = "Generations of CMA-ES; by default 12.")
    int generations = 12;

    @Option(names = "--episodes", paramLabel = "N", description = "Episodes for each candidate; by default 48.")
    int episodes = 48;

    @Option(
            names = "--fresh-episodes",
            paramLabel = "N",
            description =
                    "New episodes on which the tuned values are compared with the starting values; by default 400.")
    int freshEpisodes = 400;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "The file to write; by default STUDY-tuned.yaml. Unfinished work is saved in FILE.unfinished, and the same command resumes it.")
    @Nullable
    Path file;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        Catalog catalog = catalog();
        Study start = study(catalog);
        SearchSpace space = new SearchSpace(start, catalog, planner, ranges);
        Tuner.Effort effort = new Tuner.Effort(
                between("--generations", generations, 1, MOST),
                between("--episodes", episodes, 1, MOST),
                between("--fresh-episodes", freshEpisodes, 2, MOST));
        Path target = file != null ? file : Path.of(start.file().name() + problemSuffix() + "-tuned.yaml");
        Disk.requireAbsent(target, "choose another --out");
        Threads pool = threads.threads();
        // Each saved score carries a hash of its own settings, so the checkpoint needs none.
        try (Checkpoint checkpoint = Checkpoint.open(target, "tune", Map.of(), err())) {
            showNotices(start);
            space.skips().stream()
                    .map(Skip::describe)
                    .distinct()
                    .forEach(skip -> err().println("irpft: skipped, because " + skip));
            report(Tuner.tune(space, effort, pool, checkpoint, err()), space, target, catalog);
            checkpoint.finish();
        }
        return SUCCESS;
    }

    /** Prints the outcome, and writes the winner's experiment file. */
    private void report(Tuner.Outcome outcome, SearchSpace space, Path target, Catalog catalog) {
        String verdict = outcome.scoreName() + " of " + space.planner() + " on " + outcome.freshEpisodes()
                + " fresh episodes: start " + outcome.start().format("+/-") + ", tuned "
                + outcome.tuned().format("+/-") + ", gain " + outcome.gain().format("+/-")
                + " (95 % confidence intervals; the gain is paired)";
        out().println(outcome.values().toText() + "\n\n" + verdict);
        if (outcome.gain().mean() <= outcome.gain().halfWidth()) {
            out().println("The gain is not significant.");
        }
        Disk.write(
                target,
                "# " + verdict + "\n"
                        + YamlWriter.file(Study.of(outcome.winner(), catalog).effective()));
        out().println("Wrote " + target);
    }
}
