package org.irpft.api.internal;

import java.util.Arrays;
import java.util.Objects;

/** An action or observation as the key of a map: arrays with equal contents are the same. */
public record ValueKey(Object value) {
    @Override
    public boolean equals(Object other) {
        return other instanceof ValueKey same && Objects.deepEquals(value, same.value);
    }

    @Override
    public int hashCode() {
        return value.getClass().isArray() ? Arrays.deepHashCode(new Object[] {value}) : value.hashCode();
    }
}
