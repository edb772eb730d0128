package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.irpft.experiments.internal.inspect.Inspection;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "inspect", description = "Play one episode, and write it with its search trees as a page and as JSON.")
final class InspectCommand extends StudyCommand {
    @Option(
            names = "--episode",
            paramLabel = "E",
            description =
                    "The episode, from 0; by default 0. Of a sweep, the last point is played unless --set fixes another.")
    int episode;

    @Option(names = "--planner", paramLabel = "LABEL", description = "Only this planner; by default all.")
    @Nullable
    String planner;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "About how many of each tree's most visited nodes to keep; by default 500.")
    int nodes = 500;

    @Option(names = "--steps", paramLabel = "N", description = "How many of the first steps to keep; by default 200.")
    int steps = 200;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write; by default results/STUDY-episode-E.")
    @Nullable
    Path folder;

    @Override
    public Integer call() {
        Study checked = study(catalog());
        List<Variant> variants = planner == null ? checked.lastPoint() : Study.labelled(checked.lastPoint(), planner);
        Inspection inspection = Inspection.of(
                checked,
                variants,
                between("--episode", episode, 0, Study.MOST_EPISODES),
                between("--steps", steps, 1, 100_000),
                between("--nodes", nodes, 1, 1_000_000));
        showNotices(checked);
        Path page = inspection.write(
                folder != null ? folder : Path.of("results", checked.file().name() + "-episode-" + episode));
        inspection
                .runs()
                .forEach(run -> out().println(run.variant() + ": " + run.steps() + " steps, " + run.outcome()
                        + (run.failure() == null ? "" : ": " + run.failure())));
        out().println("Page: " + page);
        return inspection.runs().stream().anyMatch(run -> run.failure() != null) ? FAILURE : SUCCESS;
    }
}
