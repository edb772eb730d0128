package org.irpft.experiments.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;

/** Edits the list {@code problems} of an experiment file. A file without the list is left as it is. */
final class ProblemList {
    private ProblemList() {}

    private static List<Node.Mapping> entries(Node.Mapping study) {
        return study.entries().get(ProblemEntry.KEY) instanceof Node.Sequence list
                ? list.items().stream().map(ProblemEntry::keysOf).toList()
                : List.of();
    }

    private static Node.Mapping withEntries(Node.Mapping study, List<Node.Mapping> entries) {
        return study.entries().get(ProblemEntry.KEY) instanceof Node.Sequence list
                ? study.with(ProblemEntry.KEY, new Node.Sequence(List.copyOf(entries), list.origin()))
                : study;
    }

    private static String label(Node.Mapping entry) {
        return ProblemEntry.label(entry, ProblemEntry.KEY);
    }

    /** Changes each entry. An entry that is a bare name is first written out as keys. */
    static Node.Mapping withEach(Node.Mapping study, UnaryOperator<Node.Mapping> change) {
        return withEntries(study, entries(study).stream().map(change).toList());
    }

    /** Keeps only the entry with this label. */
    static Node.Mapping keeping(Node.Mapping study, String typed) {
        List<Node.Mapping> entries = entries(study);
        List<String> labels = entries.stream().map(ProblemList::label).toList();
        String label = labels.contains(typed)
                ? typed
                : labels.stream()
                        .filter(known -> Names.same(typed, known))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                labels.isEmpty()
                                        ? "--problem chooses among the entries of problems, but the study has none; use --set problem=NAME"
                                        : "--problem: the study has no problem labelled '" + typed + "'; "
                                                + Names.suggest(typed, labels)));
        return withEntries(study, List.of(entries.get(labels.indexOf(label))));
    }

    /** Returns the labels of the entries that give a dotted key a single value of their own. */
    static List<String> overriding(Node.Mapping study, String key) {
        return entries(study).stream()
                .filter(entry -> Keys.get(entry, key)
                        .filter(value -> !(value instanceof Node.Mapping))
                        .isPresent())
                .map(ProblemList::label)
                .toList();
    }

    /** Drops the entries' settings for planners that the study's list no longer has. */
    static Node.Mapping withoutStalePlanners(Node.Mapping study) {
        Set<String> labels = study.get("planners").map(ProblemEntry::plannersIn).orElse(List.of()).stream()
                .map(ProblemEntry::plannerLabel)
                .map(Keys::normalise)
                .collect(Collectors.toSet());
        return withEach(
                study,
                entry -> entry.entries().get("planners") instanceof Node.Mapping changes
                                && ProblemEntry.changesByLabel(changes)
                        ? entry.with("planners", changes.keep(labels::contains))
                        : entry);
    }

    /** Writes each problem's number of episodes where it comes from: into its entry, or else at the top level. */
    static Node.Mapping withEpisodes(Node.Mapping study, Map<String, Integer> byLabel) {
        Optional<Integer> shared = entries(study).stream()
                .filter(entry -> entry.get("episodes").isEmpty() && byLabel.containsKey(label(entry)))
                .map(entry -> byLabel.getOrDefault(label(entry), 0))
                .min(Integer::compare);
        return withEach(
                shared.map(count -> study.with("episodes", Node.Scalar.of(count)))
                        .orElse(study),
                entry -> {
                    Integer count = byLabel.get(label(entry));
                    return count == null || (entry.get("episodes").isEmpty() && shared.equals(Optional.of(count)))
                            ? entry
                            : entry.with("episodes", Node.Scalar.of(count));
                });
    }
}
