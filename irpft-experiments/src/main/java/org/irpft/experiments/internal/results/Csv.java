package org.irpft.experiments.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.irpft.experiments.internal.config.Scalars;

/** Reads and writes lines of comma-separated values. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private static final int LONGEST_PLAIN_NUMBER = 30;
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@']");

    private Csv() {}

    /** Returns one line, with its line ending. */
    public static String line(List<String> fields) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < fields.size(); i++) {
            String field = fields.get(i);
            // Nearly all fields are numbers, which never need the library's slower quoting.
            line.append(i == 0 ? "" : ",")
                    .append(field.isEmpty() || isPlainNumber(field) ? field : FORMAT.format(field));
        }
        return line.append('\n').toString();
    }

    /** Returns whether a text is digits with an optional minus sign and decimal point, and short enough to be finite. */
    static boolean isPlainNumber(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        for (int i = first; i < text.length(); i++) {
            char digit = text.charAt(i);
            if ((digit < '0' || digit > '9') && (i != point || i == first || i == text.length() - 1)) {
                return false;
            }
        }
        return text.length() > first && text.length() <= LONGEST_PLAIN_NUMBER;
    }

    /** Puts an apostrophe before a text that a spreadsheet would take for a formula. */
    public static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() && Scalars.number(text).isEmpty() ? "'" + text : text;
    }

    /** Returns the shortest text of a number, or an empty text if the number is not finite. */
    public static String number(double value) {
        return Double.isFinite(value) ? Scalars.format(value) : "";
    }

    /** Splits a line into fields. The result is empty if the quotation marks do not match. */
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
