package org.irpft.core.internal;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the instance fields of a user's value by reflection. */
public final class Fields {
    private static final ClassValue<Optional<List<Field>>> FIELDS = new ClassValue<>() {
        @Override
        protected Optional<List<Field>> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                Arrays.stream(owner.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers())
                                && !Modifier.isTransient(field.getModifiers())
                                && !field.isSynthetic())
                        .forEach(fields::add);
            }
            return fields.stream().allMatch(Field::trySetAccessible) ? Optional.of(fields) : Optional.empty();
        }
    };

    private Fields() {}

    /**
     * Returns the fields that hold an instance's data. The result is empty for a class that is closed to reflection.
     */
    public static Optional<List<Field>> of(Class<?> type) {
        return FIELDS.get(type);
    }

    public static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(closed);
        }
    }
}
