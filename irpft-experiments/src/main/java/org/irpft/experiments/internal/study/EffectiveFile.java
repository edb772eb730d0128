package org.irpft.experiments.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.YamlWriter;

/** Writes a study's defaults into its file. A value that differs between variants stays as the user wrote it. */
final class EffectiveFile {
    private EffectiveFile() {}

    static Node.Mapping of(Study study) {
        Node.Mapping written = study.file().document();
        if (study.file().listsProblems()) {
            // The defaults differ between problems, and a default that is written into an entry would hide the shared
            // key from --set.
            return written;
        }
        List<Variant> variants = study.variants();
        Node.Mapping resolved = Node.Mapping.EMPTY
                .with("seed", Node.Scalar.of(variants.get(0).seed()))
                .with("episodes", Node.Scalar.of(study.episodes()));
        List<ScoreColumn> scores = variants.stream()
                .map(variant -> variant.scoring().score())
                .distinct()
                .toList();
        if (scores.size() == 1) {
            resolved = resolved.with("score", Node.Scalar.of(scores.get(0).key()));
        }
        resolved = overlay(
                resolved,
                agreed(variants.stream().map(variant -> variant.shared(false)).toList(), written, true));
        if (Keys.get(resolved, "reward.estimator").isEmpty()
                && section(written, "filter").get("type").isEmpty()
                && resolved.entries().get("filter") instanceof Node.Mapping filter) {
            // A filter that is named would change the default estimators, which differ between the variants.
            resolved = resolved.with("filter", filter.without("type"));
        }
        Node.Mapping search =
                agreed(variants.stream().map(Variant::inherited).toList(), section(written, "search"), false);
        if (!search.entries().isEmpty()) {
            resolved = resolved.with("search", search);
        }
        // The sections planners and sweep go to the end, where people look for them.
        return overlay(
                resolved.without("planners", "sweep"),
                written.keep(key -> key.equals("planners")
                        || (key.equals("sweep") && !study.sweptKeys().isEmpty())));
    }

    private static Node.Mapping overlay(Node.Mapping base, Node.Mapping top) {
        Map<String, Node> entries = new LinkedHashMap<>(base.entries());
        entries.putAll(top.entries());
        return new Node.Mapping(entries, base.origin());
    }

    private static Node.Mapping section(Node.Mapping written, String key) {
        return written.get(key)
                .filter(node -> !(node instanceof Node.Sequence)
                        && !YamlWriter.inline(node).isEmpty())
                .map(node -> Node.Mapping.ofComponent(node, key))
                .orElse(Node.Mapping.EMPTY);
    }

    /** Returns the values on which all the resolved mappings agree. Other keys keep the values that the user wrote. */
    private static Node.Mapping agreed(List<Node.Mapping> resolved, Node.Mapping written, boolean everyoneHasKeys) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (String key : resolved.stream()
                .flatMap(mapping -> mapping.entries().keySet().stream())
                .distinct()
                .toList()) {
            List<Node> values = resolved.stream()
                    .flatMap(mapping -> mapping.get(key).stream())
                    .toList();
            if (everyoneHasKeys && values.size() < resolved.size()) {
                continue;
            }
            if (values.stream().map(YamlWriter::inline).distinct().count() == 1) {
                entries.put(key, values.get(0));
            } else if (values.stream().allMatch(Node.Mapping.class::isInstance)
                    && !(written.entries().get(key) instanceof Node.Sequence)) {
                entries.put(
                        key,
                        agreed(values.stream().map(Node.Mapping.class::cast).toList(), section(written, key), true));
            }
        }
        written.without("episodes", "score").entries().forEach(entries::putIfAbsent);
        return new Node.Mapping(entries, Origin.DEFAULT);
    }
}
