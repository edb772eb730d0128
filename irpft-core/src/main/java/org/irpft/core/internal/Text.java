package org.irpft.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Shows a user's values in messages and pages. */
public final class Text {
    private Text() {}

    /** The value's own text; for an array, its contents. */
    public static String show(@Nullable Object value) {
        String bracketed = Arrays.deepToString(new Object[] {value});
        return bracketed.substring(1, bracketed.length() - 1);
    }
}
