package org.irpft.experiments.internal.episode;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Fields;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.io.Names;
import org.jspecify.annotations.Nullable;

/** Reads a state or an action from a study file. An example of the value gives its type, and the parts not written. */
final class WrittenValues {
    private WrittenValues() {}

    /** Returns the candidate that prints as the text. Case and hyphens are ignored in a name, but a number keeps its sign. */
    static <T> Optional<T> named(String text, List<T> candidates) {
        return Stream.concat(
                        candidates.stream().filter(each -> Text.show(each).equals(text)),
                        candidates.stream()
                                .filter(each -> !text.isEmpty()
                                        && Character.isLetter(text.charAt(0))
                                        && Text.key(Text.show(each))
                                                .replace(' ', '-')
                                                .equalsIgnoreCase(Text.key(text).replace(' ', '-'))))
                .findFirst();
    }

    /** Returns a value like the example, with the parts that the node gives. The example is not changed. */
    @SuppressWarnings("unchecked") // Each branch makes a value of the example's type.
    static <T> T read(Node node, T example, String path) {
        return (T) valueOf(node, example, path);
    }

    private static Object valueOf(Node node, @Nullable Object example, String path) {
        if (example instanceof Record record) {
            return recordOf(node, record, path);
        }
        if (example instanceof List<?> list) {
            List<Node> items = items(node, list.size(), path);
            return IntStream.range(0, list.size())
                    .mapToObj(i -> valueOf(items.get(i), list.get(i), path))
                    .toList();
        }
        if (example != null && example.getClass().isArray()) {
            List<Node> items = items(node, Array.getLength(example), path);
            Object array = Array.newInstance(example.getClass().getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, valueOf(items.get(i), Array.get(example, i), path));
            }
            return array;
        }
        if (!(example instanceof Number
                || example instanceof Boolean
                || example instanceof Enum
                || example instanceof String)) {
            throw node.origin()
                    .error(
                            path,
                            "a study file can give only numbers, truth values, names, and records, arrays and"
                                    + " lists of these, but this value is "
                                    + (example == null
                                            ? "null"
                                            : "a " + example.getClass().getName()));
        }
        if (!(node instanceof Node.Scalar scalar)) {
            throw node.origin().error(path, "expected a single value, such as " + Text.show(example));
        }
        return scalarOf(scalar, example, path);
    }

    private static Object scalarOf(Node.Scalar node, Object example, String path) {
        if (example instanceof Number kind) {
            return numberOf(node, kind, path);
        }
        if (example instanceof String) {
            return node.text();
        }
        List<Object> choices = example instanceof Enum<?> constant
                ? List.of((Object[]) constant.getDeclaringClass().getEnumConstants())
                : List.of(true, false);
        return named(node.text(), choices)
                .orElseThrow(() -> node.origin()
                        .error(
                                path,
                                "unknown value '" + Names.shorten(node.text()) + "'; "
                                        + Names.suggest(
                                                node.text(),
                                                choices.stream().map(Text::show).toList())));
    }

    private static Object numberOf(Node.Scalar node, Number example, String path) {
        BigDecimal number = Scalars.number(node.text())
                .filter(parsed -> Double.isFinite(parsed.doubleValue()))
                .orElseThrow(() ->
                        node.origin().error(path, "expected a number, but found '" + Names.shorten(node.text()) + "'"));
        try {
            return switch (example.getClass().getSimpleName()) {
                case "Double" -> number.doubleValue();
                case "Float" -> number.floatValue();
                case "Long" -> number.longValueExact();
                case "Integer" -> number.intValueExact();
                case "Short" -> number.shortValueExact();
                case "Byte" -> number.byteValueExact();
                default ->
                    throw node.origin()
                            .error(
                                    path,
                                    "a study file cannot give a "
                                            + example.getClass().getName());
            };
        } catch (ArithmeticException notWhole) {
            throw node.origin()
                    .error(
                            path,
                            "expected a whole number of the type "
                                    + example.getClass().getSimpleName() + ", but found " + Names.shorten(node.text()));
        }
    }

    private static List<Node> items(Node node, int count, String path) {
        List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
        if (node instanceof Node.Mapping || items.size() != count) {
            throw node.origin().error(path, "expected a list of " + count + " values");
        }
        return items;
    }

    private static Object recordOf(Node node, Record example, String path) {
        RecordComponent[] components = example.getClass().getRecordComponents();
        List<String> keys =
                Arrays.stream(components).map(each -> Text.key(each.getName())).toList();
        List<@Nullable Object> values = new ArrayList<>();
        try {
            for (RecordComponent component : components) {
                Field field = example.getClass().getDeclaredField(component.getName());
                field.setAccessible(true);
                values.add(Fields.read(field, example));
            }
            if (node instanceof Node.Mapping mapping) {
                mapping.entries().forEach((key, value) -> {
                    int index = IntStream.range(0, keys.size())
                            .filter(i -> Names.same(key, keys.get(i)))
                            .findFirst()
                            .orElseThrow(() ->
                                    value.origin().error(path + "." + key, "unknown key; " + Names.suggest(key, keys)));
                    values.set(index, valueOf(value, values.get(index), path + "." + key));
                });
            } else {
                List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
                if (items.size() != keys.size()) {
                    throw node.origin()
                            .error(path, "expected some of the keys " + keys + ", or a list of all their values");
                }
                for (int i = 0; i < items.size(); i++) {
                    values.set(i, valueOf(items.get(i), values.get(i), path + "." + keys.get(i)));
                }
            }
            Constructor<?> constructor = example.getClass()
                    .getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values.toArray());
        } catch (InvocationTargetException refused) {
            throw node.origin().error(path, "the problem refuses this value: " + refused.getCause());
        } catch (ReflectiveOperationException closed) {
            throw node.origin().error(path, "the value cannot be made: " + closed);
        }
    }
}
