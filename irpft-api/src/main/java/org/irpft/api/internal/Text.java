package org.irpft.api.internal;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Formats a user's values for messages and pages. */
public final class Text {
    private Text() {}

    /**
     * Converts a Java name to its spelling in study files: {@code goalRadius} and {@code
     * GOAL_RADIUS} both become {@code goal-radius}.
     */
    public static String key(String name) {
        return name.replaceAll("([a-z0-9])([A-Z])", "$1-$2").replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /**
     * Describes an exception on one line, with the innermost stack frame that is outside the JDK.
     */
    public static String thrown(Throwable failure) {
        return failure
                + Arrays.stream(failure.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .findFirst()
                        .map(frame -> " in " + frame.getClassName() + "." + frame.getMethodName() + ", line "
                                + frame.getLineNumber())
                        .orElse("");
    }

    /** Returns the value's {@code toString()}, or the contents if the value is an array. */
    public static String show(@Nullable Object value) {
        String bracketed = Arrays.deepToString(new Object[] {value});
        return bracketed.substring(1, bracketed.length() - 1);
    }
}
