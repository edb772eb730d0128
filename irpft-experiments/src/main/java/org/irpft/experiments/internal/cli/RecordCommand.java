package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.irpft.api.internal.Text;
import org.irpft.core.Likelihood;
import org.irpft.experiments.internal.dataset.Recorder;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.Checkpoint;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.run.Progress;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "record", description = "Simulate a planner in belief space, and store a trajectory for each episode.")
final class RecordCommand extends StudyCommand {
    @Option(
            names = "--planner",
            paramLabel = "LABEL",
            description =
                    "The planner whose trajectories are recorded; by default the first. If the study has a sweep, its last point is used unless --set chooses another.")
    @Nullable
    String planner;

    @Option(
            names = "--likelihood",
            paramLabel = "KIND",
            description =
                    "How particles are propagated: ordered (the default) moves each particle once, and mixture draws the parent of each particle at random.")
    Likelihood likelihood = Likelihood.ORDERED;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "The dataset to write; by default STUDY.jsonl. Unfinished work is saved in FILE.unfinished, and the same command resumes it.")
    @Nullable
    Path file;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        Study checked = study(catalog());
        Variant variant = lastPoint(checked, planner).get(0);
        Player<?, ?, ?> player = new Wiring().wire(variant);
        Threads pool = threads.threads();
        Path target = file != null ? file : Path.of(checked.file().name() + problemSuffix() + ".jsonl");
        Disk.requireAbsent(target, "choose another --out");
        Map<String, String> identity = new LinkedHashMap<>(variant.settings());
        identity.put("--likelihood", Text.key(likelihood.name()));
        try (Checkpoint checkpoint = Checkpoint.open(target, "record", identity, err())) {
            Recorder<?, ?, ?> recorder = new Recorder<>(new Preparation(err()).prepare(player), likelihood);
            if (variant.hasOwnWorld()) {
                err().println("irpft: record simulates the planner's own model, so the key world has no effect");
            }
            recorder.record(
                    variant.scoring().episodes(),
                    target,
                    checkpoint,
                    pool,
                    count -> new Progress("trajectories", count, err()));
        }
        out().println("Wrote " + variant.scoring().episodes() + " trajectories of "
                + variant.cell().describe(checked.sweptKeys()) + " to " + target);
        return SUCCESS;
    }
}
