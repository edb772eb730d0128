package org.irpft.experiments.internal.config;

import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;

/**
 * The place where a value was written.
 *
 * @param line counted from 1; it is 0 for the command line and for a default
 */
public record Origin(String source, int line) {
    public static final Origin DEFAULT = new Origin("the defaults", 0);

    /** Returns an error that names this place and the key. */
    public InputException error(String key, String problem) {
        return new InputException(message(key, problem));
    }

    /** Returns the message of {@link #error}. */
    public String message(String key, String problem) {
        return (line > 0 ? source + ":" + line : source) + ": " + (key.isEmpty() ? "" : Names.shorten(key) + ": ")
                + problem;
    }
}
