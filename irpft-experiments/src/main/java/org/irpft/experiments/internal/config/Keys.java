package org.irpft.experiments.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.io.Names;
import org.jspecify.annotations.Nullable;

/**
 * Handles dotted keys, such as {@code search.action-widening.k}. A member of a list is named by its index from 0, or by
 * its label.
 */
public final class Keys {
    private static final int MOST_PARTS = 32;

    private Keys() {}

    public static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    /** Returns the standard spelling of a key that may be typed in camel case, in capitals or with underscores. */
    public static String normalise(String key) {
        return Text.key(key.strip());
    }

    /** Returns whether the key equals the outer key, or lies under the outer key. */
    public static boolean covers(String outer, String key) {
        return key.equals(outer) || key.startsWith(outer + ".");
    }

    /** Returns a copy of the document in which the key has this value. */
    public static Node.Mapping set(Node.Mapping document, String key, Node value) {
        List<String> parts = List.of(key.split("\\.", -1));
        if (parts.contains("") || parts.size() > MOST_PARTS) {
            throw value.origin().error(key, "this is not a dotted key such as search.depth");
        }
        // A key under sweep is itself a dotted key, and must not be split.
        boolean swept = parts.get(0).equals("sweep") && parts.size() > 1;
        return (Node.Mapping)
                set(document, swept ? List.of("sweep", key.substring("sweep.".length())) : parts, key, value);
    }

    private static Node set(@Nullable Node node, List<String> parts, String key, Node value) {
        if (parts.isEmpty()) {
            return value;
        }
        List<String> rest = parts.subList(1, parts.size());
        if (node instanceof Node.Sequence sequence) {
            List<Node> items = new ArrayList<>(sequence.items());
            int index = indexOf(sequence, parts.get(0))
                    .orElseThrow(() -> value.origin()
                            .error(
                                    key,
                                    "the list has no member '" + parts.get(0) + "'; give an index from 0 to "
                                            + (items.size() - 1) + ", or a label"));
            items.set(index, set(items.get(index), rest, key, value));
            return new Node.Sequence(items, sequence.origin());
        }
        boolean absent = node == null
                || (node instanceof Node.Scalar scalar
                        && (scalar.meansNone() || scalar.text().isEmpty()));
        Node.Mapping mapping = node == null || absent
                ? new Node.Mapping(Map.of(), value.origin())
                : Node.Mapping.ofComponent(node, key);
        return mapping.with(parts.get(0), set(mapping.entries().get(parts.get(0)), rest, key, value));
    }

    /** Returns the value that the document gives the key. */
    public static Optional<Node> get(Node.Mapping document, String key) {
        Optional<Node> found = Optional.of(document);
        for (String part : key.split("\\.", -1)) {
            found = found.flatMap(node -> node instanceof Node.Sequence sequence
                    ? indexOf(sequence, part).map(sequence.items()::get)
                    : node instanceof Node.Mapping mapping ? mapping.get(part) : Optional.empty());
        }
        return found;
    }

    private static Optional<Integer> indexOf(Node.Sequence sequence, String part) {
        List<Node> items = sequence.items();
        if (part.matches("\\d{1,6}")) {
            return Optional.of(Integer.parseInt(part)).filter(index -> index < items.size());
        }
        return IntStream.range(0, items.size())
                .boxed()
                .filter(index -> {
                    Node name = items.get(index) instanceof Node.Mapping item
                            ? item.get("label")
                                    .or(() -> item.get("type"))
                                    .or(() -> get(item, "problem.type"))
                                    .or(() -> item.get("problem"))
                                    .orElse(item)
                            : items.get(index);
                    return name instanceof Node.Scalar scalar && Names.same(part, scalar.text());
                })
                .findFirst();
    }

    /** Returns each dotted key of a mapping, with its value written on one line. */
    public static Map<String, String> flatten(Node.Mapping mapping) {
        Map<String, String> flat = new LinkedHashMap<>();
        mapping.entries().forEach((key, value) -> {
            if (value instanceof Node.Mapping inner) {
                flatten(inner).forEach((part, text) -> flat.put(join(key, part), text));
            } else {
                flat.put(key, YamlWriter.inline(value));
            }
        });
        return flat;
    }
}
