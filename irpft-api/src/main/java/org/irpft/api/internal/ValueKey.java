package org.irpft.api.internal;

import java.util.Arrays;
import java.util.Objects;

/**
 * Wraps an action or an observation for use as the key of a map, so that arrays with equal contents
 * are equal keys.
 */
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
