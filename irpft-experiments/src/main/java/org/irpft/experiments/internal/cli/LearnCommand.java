package org.irpft.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.irpft.core.graph.Knowledge;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.episode.Learner;
import org.irpft.experiments.internal.episode.Provenance;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.run.Progress;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "learn",
        description = "Play a study's episodes with one belief graph, and store it for the key knowledge.")
final class LearnCommand extends StudyCommand {
    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The knowledge file to write.")
    Path file;

    @Option(
            names = "--planner",
            paramLabel = "LABEL",
            description =
                    "By default the first belief-graph. Of a sweep, the last point is used unless --set fixes another.")
    @Nullable
    String planner;

    @Override
    public Integer call() {
        Disk.requireAbsent(file, "choose another --out. To add to it, name it under knowledge");
        StudyFile written = studyFile();
        Study checked =
                Study.of(new StudyFile(written.name(), (Node.Mapping) withoutTarget(written.document())), catalog());
        Variant variant = (planner == null ? checked.lastPoint() : Study.labelled(checked.lastPoint(), planner))
                .stream()
                        .filter(Provenance::learns)
                        .findFirst()
                        .orElseThrow(() -> new InputException("only belief-graph can learn, and "
                                + (planner == null
                                        ? "the study has none; try --set 'planners=[belief-graph]'"
                                        : planner + " is another planner")));
        Learner<?, ?, ?> learner = Learner.of(variant);
        long start = System.nanoTime();
        Knowledge learnt;
        try (Progress progress = new Progress("episodes", checked.episodes(), err())) {
            learnt = learner.learn(checked.episodes(), progress::step);
        }
        try {
            learnt.write(file);
        } catch (IOException failure) {
            throw Disk.cannotWrite(file, failure);
        }
        out().printf(
                        Locale.ROOT,
                        "Wrote %s: %d cells, from %d episodes and %d belief updates. It took %.1f s.%n",
                        file,
                        learnt.cells(),
                        learnt.episodes(),
                        learnt.updates(),
                        (System.nanoTime() - start) / 1e9);
        return SUCCESS;
    }

    /** A study may already name the file that is about to be made. */
    private Node withoutTarget(Node node) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(this::withoutTarget).toList(), list.origin());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        entries.replaceAll((key, value) -> key.equals("knowledge")
                        && value instanceof Node.Scalar name
                        && Objects.equals(Path.of(name.text()).getFileName(), file.getFileName())
                ? Node.Scalar.of("none")
                : withoutTarget(value));
        return new Node.Mapping(entries, mapping.origin());
    }
}
