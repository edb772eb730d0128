package org.irpft.experiments.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.YamlReader;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.TextLines;

/**
 * An experiment file that has been parsed but not yet checked.
 *
 * @param name the study's name, which can be used as a file name
 */
public record StudyFile(String name, Node.Mapping document) {
    /** Reads a file, a results folder's own file, or a bundled study. */
    public static StudyFile load(String argument) {
        Path path = Path.of(argument);
        Optional<String> bundled = BundledStudies.find(argument);
        boolean isOwn = Files.isRegularFile(path)
                || (Files.isRegularFile(path.resolve("experiment.yaml")) && !BundledStudies.hidesFolder(argument));
        if (bundled.isPresent() && !isOwn) {
            return parse(bundled.get(), BundledStudies.text(bundled.get()), bundled.get());
        }
        if (!Files.exists(path)) {
            throw new InputException("there is no file or bundled study '" + argument + "'; "
                    + Names.suggest(argument, BundledStudies.NAMES));
        }
        Path file = Files.isDirectory(path) ? path.resolve("experiment.yaml") : path;
        String stem = String.valueOf(path.toAbsolutePath().normalize().getFileName())
                .replaceFirst("(?i)\\.(ya?ml|json)$", "");
        return parse(
                stem.isEmpty() ? "study" : stem, TextLines.readAll(file, YamlReader.LARGEST_FILE), file.toString());
    }

    public static StudyFile parse(String name, String text, String source) {
        Node root = YamlReader.file(text, source);
        if (!(root instanceof Node.Mapping document)) {
            throw root.origin().error("", "expected an experiment file, with the keys problem and planners");
        }
        return new StudyFile(name, document);
    }

    /** Returns whether the file has the key {@code problems}. */
    public boolean listsProblems() {
        return ProblemEntry.areListedIn(document);
    }

    /** Returns the file with only that entry of {@code problems} which has this label. */
    public StudyFile onlyProblem(String label) {
        return new StudyFile(name, ProblemList.keeping(document, label));
    }

    /** Returns the file with a change to each entry of {@code problems}, if it has any. */
    public StudyFile withEachProblem(UnaryOperator<Node.Mapping> change) {
        return new StudyFile(name, ProblemList.withEach(document, change));
    }

    /** Returns the labels of the problems that have their own value for a dotted key. */
    public List<String> problemsThatSet(String key) {
        return ProblemList.overriding(document, key);
    }

    /** Applies {@code --set KEY=VALUE} arguments. */
    public StudyFile withSettings(List<String> assignments) {
        StudyFile file = this;
        for (String assignment : assignments) {
            Origin origin = new Origin("--set " + Names.shorten(assignment), 0);
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw origin.error("", "expected KEY=VALUE, such as search.depth=5");
            }
            file = file.with(
                    Keys.normalise(assignment.substring(0, equals)),
                    YamlReader.snippet(assignment.substring(equals + 1), origin));
        }
        return file;
    }

    /** Gives a key a single value, and removes the key from the sweep. */
    public StudyFile with(String key, Node value) {
        Node.Mapping changed = Keys.set(
                key.startsWith("problems.") ? ProblemList.withEach(document, entry -> entry) : document, key, value);
        if (key.equals("planners") && listsProblems()) {
            changed = ProblemList.withoutStalePlanners(changed);
        }
        if (changed.entries().get("sweep") instanceof Node.Mapping sweep) {
            changed = changed.with("sweep", sweep.keep(swept -> !Keys.covers(key, swept)));
        }
        return new StudyFile(name, changed);
    }
}
