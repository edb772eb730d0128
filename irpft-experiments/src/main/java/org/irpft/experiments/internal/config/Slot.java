package org.irpft.experiments.internal.config;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.irpft.api.internal.Text;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.jspecify.annotations.Nullable;

/** One key of a parameter record. */
public record Slot(String key, RecordComponent component) {
    /** Returns a record's own components. Components marked {@link Inline} are not expanded. */
    static List<Slot> own(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(component -> new Slot(Text.key(component.getName()), component))
                .toList();
    }

    /** Returns all keys of a record in order, with the keys of inline components. */
    public static List<String> keys(Class<?> type) {
        return own(type).stream()
                .flatMap(slot -> slot.isInline() ? keys(slot.component.getType()).stream() : Stream.of(slot.key))
                .toList();
    }

    boolean isInline() {
        return component.isAnnotationPresent(Inline.class)
                && component.getType().isRecord();
    }

    Type type() {
        return component.getGenericType();
    }

    Optional<Parameter> annotation() {
        return Optional.ofNullable(component.getAnnotation(Parameter.class));
    }

    @Nullable
    Object valueIn(Object owner) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalArgumentException("cannot read the parameter " + key + ": " + failure.getCause(), failure);
        }
    }

    boolean allows(double value) {
        return annotation()
                .map(bounds -> value >= bounds.min() && value > bounds.above() && value <= bounds.max())
                .orElse(true);
    }

    /** Returns the key's bounds in words, or an empty text if it has none. */
    String range() {
        StringJoiner words = new StringJoiner(" and ");
        annotation().ifPresent(bounds -> {
            if (Double.isFinite(bounds.min())) {
                words.add("at least " + Scalars.format(bounds.min()));
            }
            if (Double.isFinite(bounds.above())) {
                words.add("above " + Scalars.format(bounds.above()));
            }
            if (Double.isFinite(bounds.max())) {
                words.add("at most " + Scalars.format(bounds.max()));
            }
        });
        return words.toString();
    }

    static Class<?> raw(Type type) {
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    /** Returns the element type of a list or an optional, or empty for any other type. */
    static Optional<Type> contents(Type type) {
        Class<?> raw = raw(type);
        if ((raw == List.class || raw == Optional.class) && type instanceof ParameterizedType generic) {
            return Optional.of(generic.getActualTypeArguments()[0]);
        }
        return Optional.ofNullable(
                raw == OptionalInt.class
                        ? int.class
                        : raw == OptionalLong.class ? long.class : raw == OptionalDouble.class ? double.class : null);
    }

    /** Returns the class of providers that a {@link Part} accepts. */
    static Class<?> kindOfPart(Type type) {
        return type instanceof ParameterizedType part ? raw(part.getActualTypeArguments()[0]) : Object.class;
    }

    /** Calls a record's canonical constructor. */
    static Object construct(Class<?> type, Object[] values) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        return constructor.newInstance(values);
    }
}
