package org.irpft.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.irpft.core.graph.Knowledge;
import org.irpft.experiments.internal.catalog.InputFiles;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.episode.Learner;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.episode.Provenance;
import org.irpft.experiments.internal.io.Checkpoint;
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
        description = "Play a study's episodes with one belief graph, and store the graph as a knowledge file.")
final class LearnCommand extends StudyCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description =
                    "The knowledge file to write. Unfinished work is saved in FILE.unfinished, and the same command resumes it.")
    Path file;

    @Option(
            names = "--planner",
            paramLabel = "LABEL",
            description =
                    "The planner that learns; by default the first belief-graph. If the study has a sweep, its last point is used unless --set chooses another.")
    @Nullable
    String planner;

    private final Set<String> notices = new LinkedHashSet<>();

    @Override
    public Integer call() {
        Disk.requireAbsent(
                file,
                "choose another --out. To add episodes to the existing file, give it as the planner's key knowledge");
        StudyFile written = studyFile();
        Study checked =
                Study.of(new StudyFile(written.name(), (Node.Mapping) withoutTarget(written.document())), catalog());
        Variant variant = lastPoint(checked, planner).stream()
                .filter(Provenance::learns)
                .findFirst()
                .orElseThrow(() -> new InputException("only belief-graph can learn, and "
                        + (planner == null
                                ? "the study has none; try --set 'planners=[belief-graph]'"
                                : planner + " is another planner")));
        Learner learner = new Learner(variant, new Preparation(err()));
        long start = System.nanoTime();
        Knowledge learnt;
        try (Checkpoint checkpoint = Checkpoint.open(file, "learn", variant.settings(), err());
                Progress progress = new Progress("episodes", variant.scoring().episodes(), err())) {
            notices.forEach(notice -> err().println("irpft: " + notice));
            learnt = learner.learn(variant.scoring().episodes(), checkpoint, progress::step);
            learnt.write(file);
            checkpoint.finish();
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

    /** A study may already name the file that is about to be made. Learning then starts without knowledge. */
    private Node withoutTarget(Node node) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(this::withoutTarget).toList(), list.origin());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        entries.replaceAll(
                (key, value) -> key.equals("knowledge") && value instanceof Node.Scalar name && meansTarget(name)
                        ? Node.Scalar.of("none")
                        : withoutTarget(value));
        return new Node.Mapping(entries, mapping.origin());
    }

    /** Returns whether a name means the output. A name that finds an existing file never does, so no knowledge is dropped. */
    private boolean meansTarget(Node.Scalar name) {
        List<Path> candidates = InputFiles.candidates(name);
        if (candidates.stream().anyMatch(Files::isRegularFile)) {
            return false;
        }
        if (candidates.stream().map(Disk::canonical).anyMatch(Disk.canonical(file)::equals)) {
            return true;
        }
        // A bare file name may stand for an output that will be moved beside the study later.
        boolean isBareName = Path.of(name.text()).equals(file.getFileName());
        if (isBareName) {
            notices.add("the study names the knowledge '" + name.text()
                    + "', which does not exist, so learning starts from nothing");
        }
        return isBareName;
    }
}
