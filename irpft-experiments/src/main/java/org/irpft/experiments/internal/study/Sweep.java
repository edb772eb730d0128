package org.irpft.experiments.internal.study;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;

/** The keys that a study varies, and every combination of their values. The last key varies fastest. */
record Sweep(List<String> keys, List<List<Node>> points) {
    static final int MOST_VARIANTS = 10_000;
    private static final List<String> FIXED =
            List.of("episodes", "score", "record-steps", "sweep", "correction", "problems");

    static Sweep of(Node.Mapping document) {
        Node node = document.get("sweep").orElse(Node.Mapping.EMPTY);
        if (node instanceof Node.Scalar scalar
                && (scalar.meansNone() || scalar.text().isEmpty())) {
            node = Node.Mapping.EMPTY;
        }
        if (!(node instanceof Node.Mapping sweep)) {
            throw node.origin().error("sweep", "expected dotted keys with lists, such as search.particles: [5, 10]");
        }
        List<List<Node>> points = List.of(List.of());
        for (Map.Entry<String, Node> entry : sweep.entries().entrySet()) {
            List<Node> values = values(entry.getKey(), entry.getValue());
            if ((long) points.size() * values.size() > MOST_VARIANTS) {
                throw tooMany(entry.getValue().origin(), "sweep." + entry.getKey());
            }
            points = points.stream()
                    .flatMap(point -> values.stream()
                            .map(value -> Stream.concat(point.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return new Sweep(List.copyOf(sweep.entries().keySet()), points);
    }

    static InputException tooMany(Origin origin, String key) {
        return origin.error(
                key,
                "the study is over the limit of " + MOST_VARIANTS
                        + " variants, which are planners times combinations of swept values");
    }

    private static List<Node> values(String key, Node node) {
        if (FIXED.stream().anyMatch(fixed -> Keys.covers(fixed, key))) {
            throw node.origin().error("sweep." + key, "this key is the same for a whole study, and cannot be swept");
        }
        if (!(node instanceof Node.Sequence list) || list.items().isEmpty()) {
            throw node.origin()
                    .error(
                            "sweep." + key,
                            "expected a list of one value or more, such as [5, 10]; a nested key is written with dots");
        }
        Set<String> seen = new HashSet<>();
        for (Node value : list.items()) {
            Cell.flaw(text(value))
                    .or(() -> seen.add(text(value)) ? Optional.empty() : Optional.of("is given twice"))
                    .ifPresent(flaw -> {
                        throw value.origin()
                                .error("sweep." + key, "the value '" + Names.shorten(text(value)) + "' " + flaw);
                    });
        }
        return list.items();
    }

    /**
     * Returns a value as the results show it. Each number has one spelling, so that {@code 1e3} and {@code 1000} give
     * the same rows.
     */
    static String text(Node value) {
        String text = YamlWriter.inline(value).replaceFirst("\n$", "");
        return Scalars.number(text)
                .map(BigDecimal::stripTrailingZeros)
                .filter(number -> Math.abs(number.scale()) < 20)
                .map(BigDecimal::toPlainString)
                .orElse(text);
    }

    /**
     * Refuses a sweep over a key of {@code search} that every planner overrides, because it would give identical rows
     * under different names.
     */
    void refuseShadowedKeys(Node.Mapping document) {
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            if (key.startsWith("search.")
                    && document.entries().get("planners") instanceof Node.Sequence planners
                    && planners.items().stream()
                            .allMatch(entry -> entry instanceof Node.Mapping own
                                    && Keys.get(own, key.substring("search.".length()))
                                            .filter(Node.Scalar.class::isInstance)
                                            .isPresent())) {
                throw points.get(0)
                        .get(i)
                        .origin()
                        .error("sweep." + key, "every planner sets this key itself, so the sweep would change nothing");
            }
        }
    }

    /**
     * Returns the document at one point. Shorter keys are set first, so that a longer key can refine the section that
     * contains it.
     */
    Node.Mapping apply(Node.Mapping document, List<Node> point) {
        Node.Mapping applied = document;
        for (int index : IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> keys.get(i).length()))
                .toList()) {
            applied = Keys.set(applied, keys.get(index), point.get(index));
        }
        return applied;
    }
}
