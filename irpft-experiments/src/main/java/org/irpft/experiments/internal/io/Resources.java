package org.irpft.experiments.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text that is packed in the jar. */
public final class Resources {
    private Resources() {}

    public static String text(String name) {
        try (InputStream in =
                requireNonNull(Resources.class.getResourceAsStream("/org/irpft/experiments/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a resource with each {@code {{key}}} replaced by its value. Values are not searched for further keys. */
    public static String fill(String name, Map<String, String> values) {
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(text(name))
                .replaceAll(key -> Matcher.quoteReplacement(requireNonNull(values.get(key.group(1)), key.group(1))));
    }

    public static String productVersion() {
        return text("version.txt").strip();
    }
}
