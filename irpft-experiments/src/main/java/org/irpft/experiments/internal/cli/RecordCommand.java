package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import org.irpft.core.Likelihood;
import org.irpft.experiments.internal.dataset.Recorder;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.run.Progress;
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
                    "The policy; by default the first planner. Of a sweep, the last point is used unless --set fixes another.")
    @Nullable
    String planner;

    @Option(
            names = "--likelihood",
            paramLabel = "KIND",
            description = "How particles are propagated: ordered, the default, or mixture.")
    Likelihood likelihood = Likelihood.ORDERED;

    @Option(names = "--out", paramLabel = "FILE", description = "The dataset to write; by default STUDY.jsonl.")
    @Nullable
    Path file;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        Study checked = study(catalog());
        Variant variant = Study.labelled(checked.lastPoint(), planner).get(0);
        Recorder<?, ?, ?> recorder = new Recorder<>(new Wiring().wire(variant), likelihood);
        Path target = file != null ? file : Path.of(checked.file().name() + ".jsonl");
        Disk.requireAbsent(target, "choose another --out");
        if (variant.hasOwnWorld()) {
            err().println("irpft: record simulates the planner's own model, so world has no effect");
        }
        try (Progress progress = new Progress("trajectories", checked.episodes(), err())) {
            recorder.record(checked.episodes(), target, threads.threads(), progress);
        }
        out().println("Wrote " + checked.episodes() + " trajectories of "
                + variant.cell().describe(checked.sweptKeys()) + " to " + target);
        return SUCCESS;
    }
}
