package org.irpft.experiments.internal.dataset;

import org.irpft.experiments.internal.io.TextLines;
import org.jspecify.annotations.Nullable;

/** Splits a dataset into its JSON values. Each value is on one line, unless the header is spread over several lines. */
final class Documents {
    private final TextLines lines;
    private boolean begun;
    private boolean spread;

    Documents(TextLines lines) {
        this.lines = lines;
    }

    /** Returns the next value, or null after the last. */
    @Nullable
    String next() {
        String line = lines.next();
        while (line != null && line.isBlank()) {
            line = lines.next();
        }
        if (line == null) {
            return null;
        }
        spread |= !begun && line.strip().matches("[{\\[]");
        begun = true;
        StringBuilder text = new StringBuilder(line);
        for (int open = spread ? opened(line) : 0; open > 0 && (line = lines.next()) != null; open += opened(line)) {
            if (text.append(line.strip()).length() > Dataset.LONGEST_LINE) {
                throw lines.error("a trajectory is over the limit of " + Dataset.LONGEST_LINE + " characters");
            }
        }
        return text.toString();
    }

    /**
     * Returns the number of brackets that a line opens minus the number that it closes. A JSON string never spans
     * lines.
     */
    private static int opened(String line) {
        int open = 0;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i += line.charAt(i) == '\\' ? 2 : 1) {
            quoted ^= line.charAt(i) == '"';
            open += quoted ? 0 : "{[".indexOf(line.charAt(i)) >= 0 ? 1 : "}]".indexOf(line.charAt(i)) >= 0 ? -1 : 0;
        }
        return open;
    }
}
