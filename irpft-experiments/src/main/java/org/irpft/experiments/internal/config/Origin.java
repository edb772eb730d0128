package org.irpft.experiments.internal.config;

import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;

/**
 * Where a value was written.
 *
 * @param line from 1; 0 for a command line or a default
 */
public record Origin(String source, int line) {
    public static final Origin DEFAULT = new Origin("the defaults", 0);

    /** A complaint about the key that stands here. */
    public InputException error(String key, String problem) {
        return new InputException(message(key, problem));
    }

    String message(String key, String problem) {
        return (line > 0 ? source + ":" + line : source) + ": " + (key.isEmpty() ? "" : Names.shorten(key) + ": ")
                + problem;
    }
}
