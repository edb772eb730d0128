package org.irpft.core.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.irpft.api.internal.ValueKey;
import org.jspecify.annotations.Nullable;

/**
 * Finds an element of a growing list by the element's action or observation. A short list is
 * scanned, and a long list is indexed by a hash map.
 */
public final class ListIndex<T> {
    private static final int LONGEST_SCAN = 64;

    private final Map<ValueKey, T> members = new HashMap<>();
    private int indexed;

    private ListIndex() {}

    /**
     * Returns the index to keep and to pass to {@link #find}, or null while the list is short
     * enough to scan.
     */
    public static <T> @Nullable ListIndex<T> of(List<T> list, @Nullable ListIndex<T> earlier) {
        return earlier == null && list.size() > LONGEST_SCAN ? new ListIndex<>() : earlier;
    }

    public static <T> @Nullable T find(
            Object wanted, List<T> list, Function<T, Object> key, @Nullable ListIndex<T> lookup) {
        if (lookup != null) {
            for (; lookup.indexed < list.size(); lookup.indexed++) {
                T member = list.get(lookup.indexed);
                lookup.members.putIfAbsent(new ValueKey(key.apply(member)), member);
            }
            return lookup.members.get(new ValueKey(wanted));
        }
        for (int i = 0; i < list.size(); i++) {
            if (Objects.deepEquals(key.apply(list.get(i)), wanted)) {
                return list.get(i);
            }
        }
        return null;
    }
}
