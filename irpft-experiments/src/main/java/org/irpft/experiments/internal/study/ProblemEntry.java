package org.irpft.experiments.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.Names;

/**
 * One member of the list {@code problems}.
 *
 * @param document the study of this problem alone: the shared keys, refined by the entry's own
 */
record ProblemEntry(String label, Node.Mapping document) {
    static final String KEY = "problems";

    /** These keys shape the tables and the report, which all problems share. */
    private static final List<String> WHOLE_STUDY = List.of("record-steps", "correction", KEY);

    /** The sections in which an entry's keys are added to the shared keys. Any other key is replaced whole. */
    private static final List<String> REFINED = List.of("world", "reward", "filter", "search", "sweep");

    static boolean areListedIn(Node.Mapping study) {
        return study.get(KEY).isPresent();
    }

    /** Returns the entries of a study that has the key {@code problems}. */
    static List<ProblemEntry> listedIn(Node.Mapping study) {
        study.get("problem").ifPresent(single -> {
            throw single.origin()
                    .error(
                            "problem",
                            "a study has either problem or problems; to change one entry, set problems.LABEL.problem");
        });
        Node written = study.get(KEY).orElseThrow();
        if (!(written instanceof Node.Sequence list) || list.items().isEmpty()) {
            throw written.origin().error(KEY, "expected a list of one problem or more, such as [tiger, light-dark-1d]");
        }
        List<ProblemEntry> entries = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (Node item : list.items()) {
            String path = KEY + "." + entries.size();
            ProblemEntry entry = read(item, study.without(KEY), path);
            if (!labels.add(entry.label)) {
                throw item.origin()
                        .error(
                                path + ".label",
                                "two problems are called '" + entry.label + "'; give each its own label");
            }
            entries.add(entry);
        }
        return entries;
    }

    /** Returns an entry's keys. A bare name stands for {@code {problem: name}}. */
    static Node.Mapping keysOf(Node item) {
        return item instanceof Node.Mapping keys ? keys : new Node.Mapping(Map.of("problem", item), item.origin());
    }

    private static ProblemEntry read(Node item, Node.Mapping shared, String path) {
        Node.Mapping own = keysOf(item);
        String label = label(own, path);
        Node.Mapping document = new Node.Mapping(shared.entries(), item.origin());
        for (Map.Entry<String, Node> entry : own.without("label").entries().entrySet()) {
            String key = entry.getKey();
            Node value = entry.getValue();
            if (WHOLE_STUDY.contains(key)) {
                throw value.origin()
                        .error(path + "." + key, "this key is the same for a whole study; write it at the top level");
            }
            if (key.equals("planners") && changesByLabel(value)) {
                value = changedPlanners(shared.get(key), (Node.Mapping) value, path + ".planners");
            } else if (REFINED.contains(key)) {
                value = refined(shared.get(key), value, key.equals("filter"));
            }
            document = document.with(key, value);
        }
        return new ProblemEntry(label, document);
    }

    static String label(Node.Mapping own, String path) {
        Node problem = own.get("problem")
                .orElseThrow(() -> own.origin()
                        .error(path + ".problem", "the key is missing; write for example {problem: tiger, steps: 20}"));
        Node label = own.get("label")
                .or(() -> Node.Mapping.ofComponent(problem, path + ".problem").get("type"))
                .orElseThrow(() -> problem.origin().error(path + ".problem.type", "the key is missing"));
        if (!(label instanceof Node.Scalar text)) {
            throw label.origin()
                    .error(path + ".label", "expected text, but found a list or keys; put it in single quotes");
        }
        Cell.flaw(text.text().strip()).ifPresent(flaw -> {
            throw label.origin().error(path + ".label", "the label " + flaw);
        });
        return text.text().strip();
    }

    /** A mapping with a {@code type} is a single planner, as it is at the top level. */
    static boolean changesByLabel(Node planners) {
        return planners instanceof Node.Mapping keys && keys.get("type").isEmpty();
    }

    private static Node changedPlanners(Optional<Node> shared, Node.Mapping changes, String path) {
        List<Node> planners = new ArrayList<>(shared.map(ProblemEntry::plannersIn)
                .orElseThrow(() -> changes.origin()
                        .error(
                                path,
                                "these keys change the study's planners by label, but the study lists no planners")));
        List<String> labels = planners.stream().map(ProblemEntry::plannerLabel).toList();
        changes.entries().forEach((typed, keys) -> {
            // The reader has brought each key to the standard spelling, so the labels are brought to it too.
            List<String> meant = labels.stream()
                    .filter(label -> Keys.normalise(label).equals(typed))
                    .toList();
            if (meant.size() != 1) {
                throw keys.origin()
                        .error(
                                path + "." + typed,
                                meant.isEmpty()
                                        ? "the study has no planner with this label; " + Names.suggest(typed, labels)
                                        : "this could mean any of the planners " + meant + "; change their labels");
            }
            if (!(keys instanceof Node.Mapping)) {
                throw keys.origin().error(path + "." + typed, "expected the planner's keys, such as {depth: 10}");
            }
            int index = labels.indexOf(meant.get(0));
            Node.Mapping changed = (Node.Mapping) refined(Optional.of(planners.get(index)), keys, true);
            planners.set(
                    index,
                    changed.get("label").isPresent() ? changed : changed.with("label", Node.Scalar.of(meant.get(0))));
        });
        return new Node.Sequence(planners, changes.origin());
    }

    static List<Node> plannersIn(Node planners) {
        return planners instanceof Node.Sequence list ? list.items() : List.of(planners);
    }

    static String plannerLabel(Node planner) {
        Node.Mapping keys = Node.Mapping.ofComponent(planner, "planners");
        return keys.get("label")
                .or(() -> keys.get("type"))
                .map(YamlWriter::inline)
                .orElse("")
                .strip();
    }

    /**
     * Adds the entry's keys to the shared keys. A component of another type keeps none of the shared keys.
     *
     * @param isComponent whether a bare name stands for {@code {type: name}}
     */
    private static Node refined(Optional<Node> shared, Node own, boolean isComponent) {
        Optional<Node.Mapping> base = shared.flatMap(node -> node instanceof Node.Mapping keys
                ? Optional.of(keys)
                : isComponent
                                && node instanceof Node.Scalar name
                                && !name.meansNone()
                                && !name.text().isEmpty()
                        ? Optional.of(Node.Mapping.ofComponent(node, ""))
                        : Optional.empty());
        if (base.isEmpty() || !(own instanceof Node.Mapping changes) || namesAnotherType(base.get(), changes)) {
            return own;
        }
        Node.Mapping merged = new Node.Mapping(base.get().entries(), own.origin());
        for (Map.Entry<String, Node> entry : changes.entries().entrySet()) {
            merged = merged.with(entry.getKey(), refined(merged.get(entry.getKey()), entry.getValue(), true));
        }
        return merged;
    }

    private static boolean namesAnotherType(Node.Mapping base, Node.Mapping changes) {
        return base.get("type").isPresent()
                && changes.get("type").isPresent()
                && !Names.same(
                        YamlWriter.inline(changes.get("type").get()),
                        YamlWriter.inline(base.get("type").get()));
    }
}
