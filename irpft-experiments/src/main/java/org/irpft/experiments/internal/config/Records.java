package org.irpft.experiments.internal.config;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.irpft.api.internal.Text;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PartProvider;

/** Converts a parameter record into a YAML node, or into a table of its keys for {@code describe}. */
public final class Records {
    private static final Node NONE = Node.Scalar.of("none");

    private Records() {}

    /** Throws an {@link IllegalArgumentException} unless the binder can make every component of the record. */
    public static void requireSupported(Record defaults) {
        requireSupported(defaults.getClass(), "", new HashSet<>());
        toNode(defaults);
    }

    private static void requireSupported(Type type, String key, Set<Class<?>> seen) {
        Class<?> raw = Slot.raw(type);
        Optional<Type> contents = Slot.contents(type);
        if (contents.isPresent()) {
            requireSupported(contents.get(), key, seen);
        } else if (raw.isRecord()) {
            if (Set.copyOf(Slot.keys(raw)).size() < Slot.keys(raw).size()) {
                throw new IllegalArgumentException(raw.getSimpleName() + " has a key twice");
            }
            if (seen.add(raw)) {
                Slot.own(raw).forEach(slot -> requireSupported(slot.type(), slot.key(), seen));
            }
        } else if (!Scalars.handles(raw)
                && raw != InputFile.class
                && !(raw == Part.class && PartProvider.class.isAssignableFrom(Slot.kindOfPart(type)))) {
            throw new IllegalArgumentException(
                    "the parameter " + key + " has the type " + type.getTypeName()
                            + "; use int, long, double, boolean, String, an enum, a record, a Part, an InputFile, a List or an Optional");
        }
    }

    public static Node.Mapping toNode(Record parameters) {
        Map<String, Node> entries = new LinkedHashMap<>();
        forEachKey(parameters, (slot, value) -> entries.put(slot.key(), node(value, slot.key())));
        return new Node.Mapping(entries, Origin.DEFAULT);
    }

    private static void forEachKey(Record parameters, BiConsumer<Slot, Object> action) {
        for (Slot slot : Slot.own(parameters.getClass())) {
            Object value = slot.valueIn(parameters);
            if (value == null) {
                throw new IllegalArgumentException("the parameter " + slot.key() + " is null; use an Optional");
            }
            if (slot.isInline()) {
                forEachKey((Record) value, action);
            } else {
                action.accept(slot, value);
            }
        }
    }

    private static Node node(Object value, String key) {
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(present -> node(present, key)).orElse(NONE);
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? node(optional.getAsInt(), key) : NONE;
        }
        if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? node(optional.getAsLong(), key) : NONE;
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? node(optional.getAsDouble(), key) : NONE;
        }
        if (value instanceof List<?> list) {
            return new Node.Sequence(
                    list.stream().map(member -> node(member, key)).toList(), Origin.DEFAULT);
        }
        if (value instanceof Part<?> part) {
            Map<String, Node> keys = new LinkedHashMap<>(
                    Map.of("type", Node.Scalar.of(part.provider().name())));
            keys.putAll(toNode(part.parameters()).entries());
            return keys.size() == 1 ? Node.Scalar.of(part.provider().name()) : new Node.Mapping(keys, Origin.DEFAULT);
        }
        if (value instanceof Record inner) {
            return toNode(inner);
        }
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException(
                        "the parameter " + key + " is " + number + "; use an OptionalDouble");
            }
            return Node.Scalar.of(Scalars.format(number));
        }
        return Node.Scalar.of(value instanceof Enum<?> constant ? Text.key(constant.name()) : value);
    }

    /** Returns a line for each key, with its default, its meaning and its range. */
    public static String describe(Record defaults, Sources sources) {
        StringBuilder text = new StringBuilder();
        describe(defaults, "  ", sources, text);
        return text.toString();
    }

    private static void describe(Record defaults, String indent, Sources sources, StringBuilder text) {
        forEachKey(defaults, (slot, value) -> {
            Object inner = value instanceof Part<?> part ? part.parameters() : value;
            boolean opened = inner instanceof Record
                    && Slot.own(inner.getClass()).stream()
                            .anyMatch(key -> key.annotation().isPresent());
            String allowed = allowed(slot, value, sources);
            String meaning = (slot.annotation().map(Parameter::doc).orElse("")
                            + (allowed.isEmpty() ? "" : " (" + allowed + ")"))
                    .strip();
            String line = indent + slot.key() + ":" + (opened ? "" : " " + YamlWriter.inline(node(value, slot.key())));
            text.append(meaning.isEmpty() ? line : String.format(Locale.ROOT, "%-30s  # %s", line, meaning))
                    .append('\n');
            if (opened) {
                text.append(
                        value instanceof Part<?> part
                                ? indent + "  type: " + part.provider().name() + "\n"
                                : "");
                describe((Record) inner, indent + "  ", sources, text);
            }
        });
    }

    private static String allowed(Slot slot, Object value, Sources sources) {
        Type held = Slot.contents(slot.type()).orElse(slot.type());
        Class<?> type = Slot.raw(held);
        if (type == Part.class || type.isEnum()) {
            return String.join(", ", type.isEnum() ? Scalars.choices(type) : sources.names(Slot.kindOfPart(held)));
        }
        return value instanceof Optional && type.isRecord()
                ? "keys " + String.join(", ", Slot.keys(type))
                : slot.range();
    }

    /** Returns a copy of the record in which each part is replaced. The function receives the part's dotted key. */
    public static Record withParts(Record parameters, String path, BiFunction<String, Part<?>, Part<?>> replace) {
        Object[] values = Slot.own(parameters.getClass()).stream()
                .map(slot -> replaced(
                        requireNonNull(slot.valueIn(parameters)),
                        slot.isInline() ? path : Keys.join(path, slot.key()),
                        replace))
                .toArray();
        return copy(parameters, values);
    }

    private static Object replaced(Object value, String key, BiFunction<String, Part<?>, Part<?>> replace) {
        if (value instanceof Part<?> part) {
            return replace.apply(key, part);
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(present -> replaced(present, key, replace));
        }
        return value instanceof Record inner ? withParts(inner, key, replace) : value;
    }

    /** Returns the input files that a record names, under their dotted keys. */
    public static Map<String, InputFile> files(Record parameters, String path) {
        Map<String, InputFile> files = new LinkedHashMap<>();
        forEachKey(parameters, (slot, value) -> addFiles(value, Keys.join(path, slot.key()), files));
        return files;
    }

    private static void addFiles(Object value, String key, Map<String, InputFile> files) {
        if (value instanceof InputFile file) {
            files.put(key, file);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> addFiles(present, key, files));
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> addFiles(list.get(i), key + "." + i, files));
        } else if (value instanceof Part<?> part) {
            files.putAll(files(part.parameters(), key));
        } else if (value instanceof Record inner) {
            files.putAll(files(inner, key));
        }
    }

    /** Returns a copy of the record in which one of its own keys has another value. */
    public static Record with(Record parameters, String key, Object value) {
        return copy(
                parameters,
                Slot.own(parameters.getClass()).stream()
                        .map(slot -> slot.key().equals(key) ? value : slot.valueIn(parameters))
                        .toArray());
    }

    private static Record copy(Record parameters, Object[] values) {
        try {
            return (Record) Slot.construct(parameters.getClass(), values);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(
                    "cannot copy " + parameters.getClass().getName(), failure);
        }
    }
}
