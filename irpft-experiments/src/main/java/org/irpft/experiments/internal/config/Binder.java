package org.irpft.experiments.internal.config;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PartProvider;
import org.irpft.experiments.internal.io.Names;
import org.jspecify.annotations.Nullable;

/** Makes a parameter record from a YAML node. Keys that the node leaves out are taken from a default record. */
public final class Binder {
    private final Sources sources;

    public Binder(Sources sources) {
        this.sources = sources;
    }

    /** Works as {@link #read} does, for a record that has no parts and no files. */
    public static <P extends Record> P bind(Node node, P defaults, String path, String... otherValidKeys) {
        return new Binder(Sources.NONE).read(node, defaults, path, otherValidKeys);
    }

    /** Returns a record of the same class as the defaults, with the values that the node gives. */
    @SuppressWarnings("unchecked") // The result has the class of the defaults.
    public <P extends Record> P read(Node node, P defaults, String path, String... otherValidKeys) {
        return (P) record(node, defaults.getClass(), defaults, path, List.of(otherValidKeys));
    }

    /** Reads a part. A missing type, and missing keys of the same type, are taken from the default part. */
    private Part<?> part(Node node, Type type, @Nullable Part<?> fallback, String key) {
        Node.Mapping given = Node.Mapping.ofComponent(node, key);
        boolean empty = YamlWriter.inline(node).isEmpty();
        Node.Mapping named = fallback != null && (empty || given.get("type").isEmpty())
                ? given.with("type", Node.Scalar.of(fallback.provider().name()))
                : given;
        PartProvider<?> provider = sources.named(Slot.kindOfPart(type), named, key);
        Record defaults = fallback != null
                        && fallback.parameters().getClass()
                                == provider.defaults().getClass()
                ? fallback.parameters()
                : provider.defaults();
        return Part.of(provider, read(named, defaults, key, "type"));
    }

    private Object record(
            Node node, Class<?> type, @Nullable Object defaults, String path, List<String> otherValidKeys) {
        List<String> keys = Slot.keys(type);
        Node.Mapping mapping = asMapping(node, keys, path);
        mapping.entries().forEach((key, value) -> {
            if (!keys.contains(key) && !otherValidKeys.contains(key)) {
                throw value.origin()
                        .error(
                                Keys.join(path, key),
                                "unknown key; "
                                        + Names.suggest(
                                                key,
                                                Stream.concat(otherValidKeys.stream(), keys.stream())
                                                        .toList()));
            }
        });
        return construct(mapping, type, defaults, path);
    }

    /** Allows two short forms: a name for {@code {type: name}}, and a list of all values in order. */
    private static Node.Mapping asMapping(Node node, List<String> keys, String path) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        if (node instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
            return new Node.Mapping(Map.of(), node.origin());
        }
        if (node instanceof Node.Scalar && keys.contains("type")) {
            return Node.Mapping.ofComponent(node, path);
        }
        if (node instanceof Node.Sequence sequence && sequence.items().size() == keys.size()) {
            Map<String, Node> entries = new LinkedHashMap<>();
            keys.forEach(key -> entries.put(key, sequence.items().get(entries.size())));
            return new Node.Mapping(entries, node.origin());
        }
        throw node.origin()
                .error(
                        path,
                        "expected keys (" + String.join(", ", keys) + "), but found '"
                                + Names.shorten(YamlWriter.inline(node)) + "'");
    }

    private Object construct(Node.Mapping mapping, Class<?> type, @Nullable Object defaults, String path) {
        List<Slot> slots = Slot.own(type);
        Object[] values = new Object[slots.size()];
        for (int i = 0; i < values.length; i++) {
            Slot slot = slots.get(i);
            String key = Keys.join(path, slot.key());
            Object fallback = defaults == null ? null : slot.valueIn(defaults);
            Node given = mapping.entries().get(slot.key());
            if (slot.isInline()) {
                values[i] = construct(mapping, slot.component().getType(), fallback, path);
            } else if (given != null) {
                values[i] = value(given, slot.type(), fallback, slot, key);
            } else if (fallback instanceof Part<?> part
                    && sources.names(Slot.kindOfPart(slot.type()))
                            .contains(part.provider().name())) {
                // The default is looked up again, because a plugin may have replaced the provider of that name.
                values[i] = part(Node.Mapping.EMPTY, slot.type(), part, key);
            } else if (fallback != null) {
                values[i] = fallback;
            } else if (isOptional(slot.type())) {
                values[i] = optional(slot.type(), null);
            } else {
                throw mapping.origin().error(key, "the key is missing");
            }
        }
        try {
            return Slot.construct(type, values);
        } catch (InvocationTargetException refused) {
            throw mapping.origin()
                    .error(
                            path,
                            refused.getCause() instanceof IllegalArgumentException reason
                                    ? String.valueOf(reason.getMessage())
                                    : String.valueOf(refused.getCause()));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot make " + type.getName(), failure);
        }
    }

    private Object value(Node node, Type type, @Nullable Object fallback, Slot slot, String key) {
        Class<?> raw = Slot.raw(type);
        if (raw == Node.class) {
            return node;
        }
        if (isOptional(type)) {
            Type contents = Slot.contents(type).orElseThrow();
            boolean absent = contents != Node.class && node instanceof Node.Scalar scalar && scalar.meansNone();
            return optional(
                    type,
                    absent
                            ? null
                            : value(
                                    node,
                                    contents,
                                    fallback instanceof Optional<?> known ? known.orElse(null) : null,
                                    slot,
                                    key));
        }
        if (raw == Part.class) {
            return part(node, type, fallback instanceof Part<?> part ? part : null, key);
        }
        if (raw == List.class) {
            if (!(node instanceof Node.Sequence sequence)) {
                throw node.origin().error(key, "expected a list, such as [a, b]");
            }
            Type member = Slot.contents(type).orElseThrow();
            return IntStream.range(0, sequence.items().size())
                    .mapToObj(i -> value(sequence.items().get(i), member, null, slot, key + "." + i))
                    .toList();
        }
        if (raw.isRecord()) {
            return record(node, raw, fallback, key, List.of());
        }
        if (!(node instanceof Node.Scalar scalar)) {
            throw node.origin()
                    .error(
                            key,
                            "expected a single value, but found '" + Names.shorten(YamlWriter.inline(node)) + "'"
                                    + (node instanceof Node.Sequence
                                            ? "; to try several, put the key under sweep"
                                            : ""));
        }
        return raw == InputFile.class ? sources.file(scalar, key) : Scalars.read(scalar, raw, slot, key);
    }

    private static boolean isOptional(Type type) {
        return Slot.raw(type) != List.class && Slot.contents(type).isPresent();
    }

    private static Object optional(Type type, @Nullable Object value) {
        Class<?> raw = Slot.raw(type);
        if (raw == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        }
        if (raw == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
        }
        if (raw == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
        }
        return Optional.ofNullable(value);
    }
}
