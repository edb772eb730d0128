package org.irpft.experiments.internal.episode;

import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Fields;
import org.jspecify.annotations.Nullable;

/** Turns a user's value into named numbers: a record by its components, an array or list by index, and an enum by its ordinal. */
final class Numbers {
    private static final int MOST = 64;
    private static final int DEEPEST = 4;

    private Numbers() {}

    static Map<String, Double> of(Object value) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        add("", value, 0, numbers);
        return numbers;
    }

    /** Returns the values under their axes' names, as they stand in columns. */
    static Map<String, Double> named(List<String> axes, double[] values) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (int axis = 0; axis < values.length; axis++) {
            putUnderFreeName(numbers, columnName(axes.get(axis)), axis, values[axis]);
        }
        return numbers;
    }

    /** Adds a value. If its name is taken, the name gets the value's index as a suffix. */
    static void putUnderFreeName(Map<String, Double> numbers, String name, int index, double value) {
        String free = name;
        while (numbers.containsKey(free)) {
            free += "_" + index;
        }
        numbers.put(free, value);
    }

    private static String columnName(String words) {
        return Text.key(words).replaceAll("[^\\p{L}\\p{N}]+", "_");
    }

    @SuppressWarnings("EnumOrdinal") // A plot needs a number for each constant.
    private static void add(String name, @Nullable Object value, int depth, Map<String, Double> numbers) {
        if (value == null || depth > DEEPEST || numbers.size() >= MOST) {
            return;
        }
        String prefix = name.isEmpty() ? "" : name + "_";
        if (value instanceof Number || value instanceof Boolean || value instanceof Enum) {
            putUnderFreeName(
                    numbers,
                    name.isEmpty() ? "value" : name,
                    numbers.size(),
                    value instanceof Number number
                            ? number.doubleValue()
                            : value instanceof Enum<?> constant
                                    ? (double) constant.ordinal()
                                    : value.equals(true) ? 1.0 : 0.0);
        } else if (value instanceof List<?> list) {
            add(name, list.toArray(), depth, numbers);
        } else if (value.getClass().isArray()) {
            for (int i = 0; i < Math.min(MOST, Array.getLength(value)); i++) {
                add(prefix + i, Array.get(value, i), depth + 1, numbers);
            }
        } else {
            Fields.of(value.getClass())
                    .orElse(List.of())
                    .forEach(field ->
                            add(prefix + columnName(field.getName()), Fields.read(field, value), depth + 1, numbers));
        }
    }
}
