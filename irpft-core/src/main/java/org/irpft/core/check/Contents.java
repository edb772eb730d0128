package org.irpft.core.check;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpft.core.internal.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a value, read by reflection: the floating-point numbers, and every other part as
 * a token that is compared for equality.
 */
record Contents(List<Object> tokens, List<Double> numbers) {
    /** Limits the work on a value that refers to something large, such as a shared map. */
    private static final int MOST_PARTS = 4096;

    private static final int DEEPEST = 12;

    static Contents of(@Nullable Object value) {
        Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
        contents.read(value, 0);
        return contents;
    }

    private void read(@Nullable Object value, int depth) {
        if (tokens.size() + numbers.size() >= MOST_PARTS || depth > DEEPEST) {
            return;
        }
        if (value instanceof Double || value instanceof Float) {
            numbers.add(((Number) value).doubleValue());
        } else if (value == null
                || value instanceof Enum
                || value instanceof Integer
                || value instanceof Boolean
                || value instanceof String) {
            tokens.add(value == null ? "null" : value);
        } else if (value.getClass().isArray()) {
            int length = Array.getLength(value);
            tokens.add(length);
            for (int i = 0; i < Math.min(length, MOST_PARTS); i++) {
                read(Array.get(value, i), depth + 1);
            }
        } else if (value instanceof Collection<?> members) {
            read(members.toArray(), depth);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> read(new Object[] {key, member}, depth));
        } else if (value instanceof Optional<?> optional) {
            read(optional.orElse(null), depth + 1);
        } else {
            readFields(value, depth);
        }
    }

    private void readFields(Object value, int depth) {
        List<Field> fields = Fields.of(value.getClass()).orElse(null);
        // The JDK's own classes are closed to reflection, so their toString() represents their
        // contents.
        tokens.add(fields == null ? value.toString() : value.getClass());
        for (Field field : fields == null ? List.<Field>of() : fields) {
            read(Fields.read(field, value), depth + 1);
        }
    }

    /** Returns whether the two contents are equal up to rounding errors. */
    boolean isNear(Contents other) {
        return tokens.equals(other.tokens)
                && numbers.size() == other.numbers.size()
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> Math.abs(numbers.get(i) - other.numbers.get(i))
                                <= 1e-9 * (1 + Math.abs(numbers.get(i))));
    }
}
