package org.irpft.experiments.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.irpft.experiments.internal.config.Scalars;

/** Lines of comma-separated values in which text stays text. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private Csv() {}

    /** One line, with its ending. */
    public static String line(List<String> fields) {
        return FORMAT.format(fields.toArray()) + "\n";
    }

    /** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    public static String inert(String text) {
        return text.matches("(?s)\\s*[=+\\-@'].*") && Scalars.number(text).isEmpty() ? "'" + text : text;
    }

    /** Empty for NaN. */
    public static String number(double value) {
        return Double.isFinite(value) ? Scalars.format(value) : "";
    }

    /** Empty if its quotation marks do not match. */
    static Optional<List<String>> fields(String line, char delimiter) {
        if (line.indexOf('"') < 0) {
            return Optional.of(List.of(line.split(String.valueOf(delimiter), -1)));
        }
        try (CSVParser parser = CSVParser.parse(
                line,
                FORMAT.builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            return Optional.of(parser.getRecords().get(0).toList());
        } catch (IOException | UncheckedIOException malformed) {
            return Optional.empty();
        }
    }
}
