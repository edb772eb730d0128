package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.inspect.Inspection;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description =
                "Play one episode, and write it with its search trees as a page and as JSON. Given an inspect.json in place of a study, write its page again.")
final class InspectCommand extends StudyCommand {
    private static final List<String> PLAYING_OPTIONS =
            List.of("--episode", "--planner", "--nodes", "--steps", "--set", "--problem");

    @Option(
            names = "--episode",
            paramLabel = "E",
            description =
                    "The number of the episode, counted from 0; by default 0. In a sweep, the last point is played unless --set fixes another point.")
    int episode;

    @Option(
            names = "--planner",
            paramLabel = "LABEL",
            description = "Play only the planner with this label; by default all planners.")
    @Nullable
    String planner;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "Keep about N of the most visited nodes of each tree or graph; by default 500.")
    int nodes = 500;

    @Option(names = "--steps", paramLabel = "N", description = "Keep the first N steps of the episode; by default 200.")
    int steps = 200;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write to; by default results/STUDY-episode-E.")
    @Nullable
    Path folder;

    @Override
    public Integer call() {
        return study.endsWith(".json") && Inspection.isStoredIn(Path.of(study)) ? redraw(Path.of(study)) : play();
    }

    private int play() {
        Study checked = study(catalog());
        List<Variant> variants = lastPoint(checked, planner);
        between("--episode", episode, 0, Study.MOST_EPISODES);
        between("--steps", steps, 1, 100_000);
        between("--nodes", nodes, 1, 1_000_000);
        Path target = folder != null
                ? folder
                : Path.of("results", checked.file().name() + problemSuffix() + "-episode-" + episode);
        Disk.requireWritableFolder(target);
        Inspection inspection = Inspection.of(checked, variants, new Preparation(err()), episode, steps, nodes);
        showNotices(checked);
        inspection.writeJson(target);
        show(inspection, target);
        return inspection.runs().stream().anyMatch(run -> run.failure() != null) ? FAILURE : SUCCESS;
    }

    /** Makes the page from stored data, which needs no plugin and leaves the stored file as it is. */
    private int redraw(Path stored) {
        if (spec.commandLine().getParseResult().matchedOptions().stream()
                .anyMatch(option -> PLAYING_OPTIONS.contains(option.longestName()))) {
            throw new InputException(stored + " is an episode that has already been played, so "
                    + String.join(", ", PLAYING_OPTIONS) + " do not apply; give the study to play it again");
        }
        show(Inspection.read(stored), folder != null ? folder : stored.resolveSibling(""));
        return SUCCESS;
    }

    private void show(Inspection inspection, Path target) {
        Path page = inspection.writePage(target);
        for (Inspection.Run run : inspection.runs()) {
            out().println(run.variant() + ": " + run.steps() + " steps, " + run.outcome()
                    + (run.failure() == null ? "" : ": " + run.failure())
                    + (run.stepsKept() < run.steps()
                            ? "; only the first " + run.stepsKept() + " are kept (raise --steps for more)"
                            : ""));
        }
        out().println("Page: " + page);
    }
}
