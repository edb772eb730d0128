package org.irpft.core.internal.key;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.irpft.core.internal.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Computes hashes that are the same in every run, so that they can be stored. Java's own hashes of enums, lambdas and
 * plain objects differ between runs, and so do the names of generated classes. An instance serves one thread.
 */
public final class StableHash {
    private static final int DEEPEST = 8;

    /** The parts of a text that differ between runs: a lambda's number, a hidden class's address, and an identity hash. */
    private static final Pattern RUN_SPECIFIC =
            Pattern.compile("(?<=\\$\\$Lambda)\\$\\d+|/0x\\p{XDigit}{8,}|(?<=\\w)@\\p{XDigit}{5,8}(?![\\w.-])");

    /**
     * Nothing that lasts between runs tells two lambdas of one class apart, so generated classes are numbered as they are
     * met. A key first meets the states of its {@link Survey}, whose order is fixed.
     */
    private final Map<Class<?>, Long> generatedClasses = new HashMap<>();

    StableHash() {}

    /** Returns the output function of SplitMix64, which spreads every bit of the value over the result. */
    public static long mix(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Returns a hash of everything that the value holds. */
    long of(@Nullable Object value) {
        return of(value, 0, true);
    }

    /** The flag is false inside a set or a map, whose members may come in another order in each run. */
    private long of(@Nullable Object value, int depth, boolean ordered) {
        if (value == null || depth > DEEPEST) {
            return 0;
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().hashCode();
        }
        if (value instanceof Long whole) {
            return whole;
        }
        if (value instanceof Number number) {
            return number instanceof Integer || number instanceof Double || !inherits(number, "hashCode")
                    ? number.hashCode()
                    : Double.hashCode(number.doubleValue());
        }
        if (value instanceof String
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof BitSet) {
            return value.hashCode();
        }
        if (value instanceof Set<?> members) {
            return members.stream()
                    .mapToLong(member -> mix(of(member, depth + 1, false)))
                    .sum();
        }
        if (value instanceof Map<?, ?> map) {
            return of(map.entrySet(), depth, false);
        }
        long hash = value instanceof Collection || value instanceof Map.Entry ? 1 : ofClass(value.getClass(), ordered);
        for (Object part : partsOf(value)) {
            hash = mix(hash + of(part, depth + 1, ordered));
        }
        return hash;
    }

    private long ofClass(Class<?> type, boolean ordered) {
        if (!type.isHidden() && !Proxy.isProxyClass(type)) {
            return type.getName().hashCode();
        }
        return ordered ? generatedClasses.computeIfAbsent(type, unused -> mix(generatedClasses.size())) : 0;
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
        if (Proxy.isProxyClass(value.getClass())) {
            return List.of(Proxy.getInvocationHandler(value));
        }
        // The JDK's own classes are closed to reflection, but their text shows what they hold.
        return Fields.of(value.getClass())
                .<Iterable<?>>map(fields ->
                        fields.stream().map(field -> Fields.read(field, value)).toList())
                .orElseGet(() -> inherits(value, "toString")
                        ? List.of()
                        : List.of(RUN_SPECIFIC.matcher(value.toString()).replaceAll("")));
    }

    /** Returns whether the value has Object's version of a method, which depends on the value's identity. */
    private static boolean inherits(Object value, String method) {
        try {
            return value.getClass().getMethod(method).getDeclaringClass() == Object.class;
        } catch (NoSuchMethodException everyObjectHasIt) {
            throw new IllegalStateException(everyObjectHasIt);
        }
    }
}
