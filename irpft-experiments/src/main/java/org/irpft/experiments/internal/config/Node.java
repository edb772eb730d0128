package org.irpft.experiments.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.irpft.experiments.internal.io.Names;

/** An immutable YAML value. The origin of a value under a key is the line of that key. */
public sealed interface Node {
    Origin origin();

    /** A single value as text. The type of its key decides how the text is read. */
    record Scalar(String text, Origin origin) implements Node {
        public static Scalar of(Object value) {
            return new Scalar(value.toString(), Origin.DEFAULT);
        }

        /** Returns whether the text says that an optional value is absent. */
        public boolean meansNone() {
            return text.equals("~") || Names.same(text, "none") || Names.same(text, "null");
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Origin origin) implements Node {}

    /** Keys with their values, in the order in which they were written. */
    record Mapping(Map<String, Node> entries, Origin origin) implements Node {
        public static final Mapping EMPTY = new Mapping(Map.of(), Origin.DEFAULT);

        /** Reads {@code name} as {@code {type: name}}. */
        public static Mapping ofComponent(Node node, String key) {
            if (node instanceof Sequence) {
                throw node.origin().error(key, "expected a name, or keys with a type among them, but found a list");
            }
            return node instanceof Mapping mapping ? mapping : new Mapping(Map.of("type", node), node.origin());
        }

        public Optional<Node> get(String key) {
            return Optional.ofNullable(entries.get(key));
        }

        public Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(changed, origin);
        }

        public Mapping keep(Predicate<String> wanted) {
            Map<String, Node> kept = new LinkedHashMap<>(entries);
            kept.keySet().removeIf(wanted.negate());
            return new Mapping(kept, origin);
        }

        public Mapping without(String... keys) {
            return keep(key -> !List.of(keys).contains(key));
        }
    }
}
