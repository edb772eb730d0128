package org.irpft.core.internal.key;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.irpft.api.Coordinates;
import org.irpft.core.internal.Fields;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a state that its coordinates leave out, by reflection on a sample of states. */
final class StateParts {
    private static final int LONGEST_ARRAY = 64;
    private static final int DEEPEST = 6;
    /**
     * A part counts as a function of the categories only if at least this many states repeat the categories of another
     * state.
     */
    private static final int LEAST_COINCIDENCES = 30;

    /** A part that is left out. Its value is a real number, or else the hash of a label. */
    record Leftover(boolean isReal, ToDoubleFunction<Object> value) {}

    /** Reads one part of a state. It gives null for a state whose structure differs from that of the sampled states. */
    @FunctionalInterface
    private interface Route {
        @Nullable
        Object from(Object state);
    }

    private final List<?> states;
    private final List<Leftover> found = new ArrayList<>();

    private StateParts(List<?> states) {
        this.states = states;
    }

    static <S> List<Leftover> leftOut(List<S> states, @Nullable Coordinates<S> coordinates) {
        StateParts parts = new StateParts(states);
        parts.split(state -> state, 0);
        if (coordinates == null) {
            return parts.found;
        }
        List<double[]> positions = states.stream().map(coordinates::toArray).toList();
        return parts.found.stream()
                .filter(part ->
                        !isCovered(states.stream().mapToDouble(part.value()).toArray(), positions, coordinates))
                .toList();
    }

    private void split(Route route, int depth) {
        List<@Nullable Object> values =
                states.stream().<@Nullable Object>map(route::from).toList();
        Object first = values.get(0);
        if (first == null
                || depth > DEEPEST
                || first instanceof Enum
                || values.stream().anyMatch(value -> value == null || shapeOf(value) != shapeOf(first))) {
            addLabel(route);
        } else if (first instanceof Double || first instanceof Float) {
            found.add(new Leftover(
                    true,
                    state -> route.from(state) instanceof Number number && Double.isFinite(number.doubleValue())
                            ? number.doubleValue()
                            : 0));
        } else if (lengthOf(first) >= 0) {
            int length = lengthOf(first);
            boolean fixed = length <= LONGEST_ARRAY && values.stream().allMatch(value -> lengthOf(value) == length);
            IntStream.range(0, fixed ? length : 0)
                    .forEach(index -> split(state -> memberOf(route.from(state), index), depth + 1));
            // The list or array may have other lengths in states that the sample missed.
            addLabel(fixed ? state -> lengthOf(route.from(state)) == length ? null : route.from(state) : route);
        } else {
            Class<?> type = first.getClass();
            List<Field> fields = Fields.of(type).orElse(List.of());
            fields.forEach(field -> split(
                    state -> {
                        Object owner = route.from(state);
                        return type.isInstance(owner) ? Fields.read(field, requireNonNull(owner)) : null;
                    },
                    depth + 1));
            if (fields.isEmpty() || (depth == 0 && type.getInterfaces().length > 0)) {
                addLabel(fields.isEmpty() ? route : state -> type.isInstance(state) ? null : state);
            }
        }
    }

    private static Class<?> shapeOf(Object value) {
        return value instanceof List ? List.class : value.getClass();
    }

    private static int lengthOf(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.size()
                : value != null && value.getClass().isArray() ? Array.getLength(value) : -1;
    }

    private static @Nullable Object memberOf(@Nullable Object value, int index) {
        return index >= lengthOf(value)
                ? null
                : value instanceof List<?> list ? list.get(index) : Array.get(value, index);
    }

    private void addLabel(Route route) {
        found.add(new Leftover(false, new Label(route)));
    }

    /**
     * Turns a part into a number. Integers and enums are not hashed, so that they can be recognised among the
     * coordinates.
     */
    private static final class Label implements ToDoubleFunction<Object> {
        private final Route route;
        private final StableHash hashes = new StableHash();
        /** The latest value is cached, because states often share a large part such as a map. */
        private @Nullable Object latest;

        private double latestHash;

        Label(Route route) {
            this.route = route;
        }

        @Override
        @SuppressWarnings({"EnumOrdinal", "ReferenceEquality"}) // Identity only saves work.
        public double applyAsDouble(Object state) {
            Object value = route.from(state);
            if (value instanceof Integer whole) {
                return whole;
            }
            if (value instanceof Enum<?> constant) {
                return constant.ordinal();
            }
            if (value instanceof Boolean flag) {
                return flag ? 1 : 0;
            }
            if (value != latest) {
                long hash = hashes.of(value);
                latest = value;
                latestHash = (double) (hash == (int) hash ? hash : StableHash.mix(hash) >> 11);
            }
            return latestHash;
        }
    }

    /**
     * Returns whether the coordinates determine a part. A part that did not vary in the sample is kept, since it may
     * vary later.
     */
    private static boolean isCovered(double[] values, List<double[]> positions, Coordinates<?> coordinates) {
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return false;
        }
        for (int index = 0; index < coordinates.dimension(); index++) {
            int axis = index;
            if (followsLinearly(values, i -> positions.get(i)[axis])
                    || (coordinates.kindOf(axis) == Coordinates.Kind.ANGLE
                            && IntStream.range(0, values.length)
                                    .allMatch(i -> Math.abs(Coordinates.Kind.ANGLE.difference(
                                                    values[i], positions.get(i)[axis]))
                                            < 1e-9))) {
                return true;
            }
        }
        return isFixedBy(values, positions, coordinates);
    }

    private static boolean followsLinearly(double[] values, IntToDoubleFunction axis) {
        int other = IntStream.range(0, values.length)
                .filter(i -> values[i] != values[0])
                .findFirst()
                .orElseThrow();
        double slope = (axis.applyAsDouble(other) - axis.applyAsDouble(0)) / (values[other] - values[0]);
        return slope != 0
                && IntStream.range(0, values.length)
                        .allMatch(i -> Math.abs(
                                        axis.applyAsDouble(i) - axis.applyAsDouble(0) - slope * (values[i] - values[0]))
                                <= 1e-7 * Math.abs(slope * (values[other] - values[0])));
    }

    /** Returns whether the categorical axes alone determine a part, as flags determine the bit mask that holds them. */
    private static boolean isFixedBy(double[] values, List<double[]> positions, Coordinates<?> coordinates) {
        int[] categories = IntStream.range(0, coordinates.dimension())
                .filter(axis -> coordinates.kindOf(axis) == Coordinates.Kind.CATEGORY)
                .toArray();
        Map<List<Double>, Double> known = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            double[] position = positions.get(i);
            Double earlier = known.putIfAbsent(
                    Arrays.stream(categories).mapToObj(axis -> position[axis]).toList(), values[i]);
            if (earlier != null && earlier != values[i]) {
                return false;
            }
        }
        return values.length - known.size() >= LEAST_COINCIDENCES;
    }
}
