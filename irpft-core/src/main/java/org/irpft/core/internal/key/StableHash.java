package org.irpft.core.internal.key;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.irpft.core.internal.Fields;
import org.jspecify.annotations.Nullable;

/** Hashes that are the same in every run, which those of enums and plain objects are not. */
public final class StableHash {
    private static final int DEEPEST = 8;

    private StableHash() {}

    /** The finaliser of SplitMix64. */
    public static long mix(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Of all that a value holds. */
    static long of(@Nullable Object value) {
        return of(value, 0);
    }

    private static long of(@Nullable Object value, int depth) {
        if (value == null || depth > DEEPEST) {
            return 0;
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().hashCode();
        }
        if (value instanceof Long whole) {
            return whole;
        }
        if (value instanceof Number
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof BitSet) {
            return value.hashCode();
        }
        if (value instanceof Set<?> members) {
            return members.stream()
                    .mapToLong(member -> mix(of(member, depth + 1)))
                    .sum();
        }
        if (value instanceof Map<?, ?> map) {
            return of(map.entrySet(), depth);
        }
        long hash = value instanceof Collection || value instanceof Map.Entry
                ? 1
                : value.getClass().getName().hashCode();
        for (Object part : partsOf(value)) {
            hash = mix(hash + of(part, depth + 1));
        }
        return hash;
    }

    private static Iterable<?> partsOf(Object value) {
        if (value instanceof Collection<?> members) {
            return members;
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return Arrays.asList(entry.getKey(), entry.getValue());
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        // The JDK's own classes are closed to reflection, but their text shows what they hold.
        return Fields.of(value.getClass())
                .<Iterable<?>>map(fields ->
                        fields.stream().map(field -> Fields.read(field, value)).toList())
                .orElseGet(() -> List.of(value.toString()));
    }
}
