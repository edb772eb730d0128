package org.irpft.experiments.internal.results;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.TextLines;

/**
 * Reads a table of ours as another program may have saved it: with a title, an index column, semicolons or tabs, decimal
 * commas, empty rows, and its columns in any case and order.
 */
final class Sheet {
    private static final int LONGEST_LINE = 1_000_000;
    private static final int LATEST_HEADER = 20;

    private final Map<String, Integer> places = new LinkedHashMap<>();
    private char delimiter;
    private int width;
    private List<String> fields = List.of();

    private Sheet() {}

    /**
     * Shows each row to the reader, whose {@link IllegalArgumentException} is blamed on that line.
     *
     * @param notices told of a last line that is left out
     * @return the names of the columns
     */
    static Set<String> read(Path file, List<String> required, Consumer<Sheet> reader, Consumer<String> notices) {
        Sheet sheet = new Sheet();
        List<String> lacking = List.of();
        try (TextLines lines = TextLines.ofJournal(file, LONGEST_LINE)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.matches("[\\s,;\"]*")) {
                    continue;
                }
                if (sheet.width == 0) {
                    List<String> here = sheet.findHeader(line, required);
                    lacking = lacking.isEmpty() || here.size() < lacking.size() ? here : lacking;
                    if (sheet.width == 0 && lines.number() >= LATEST_HEADER) {
                        break;
                    }
                } else if (lines.isTerminated()) {
                    sheet.readRow(line, reader, lines);
                } else {
                    notices.accept(
                            file + ":" + lines.number()
                                    + ": this last line is left out, because it has no line ending, and so may have been cut off in the middle of a number; if it is whole, add the ending");
                }
            }
        }
        if (!lacking.isEmpty()) {
            throw new InputException(file + ": the header lacks the column(s) " + String.join(", ", lacking));
        }
        return sheet.places.keySet();
    }

    /** Takes the line for the header if it has all these columns, and returns those that it lacks. */
    private List<String> findHeader(String line, List<String> required) {
        List<String> fewest = required;
        for (char candidate : new char[] {',', ';', '\t'}) {
            List<String> names = Csv.fields(line, candidate).orElse(List.of()).stream()
                    .map(Sheet::plain)
                    .toList();
            List<String> lacking = required.stream()
                    .filter(name -> !names.contains(plain(name)))
                    .toList();
            if (lacking.isEmpty()) {
                delimiter = candidate;
                width = names.size();
                IntStream.range(0, width)
                        .filter(i -> !names.get(i).matches("|index|unnamed:_\\d+"))
                        .forEach(i -> places.merge(names.get(i), i, (first, second) -> -1));
                return lacking;
            }
            fewest = lacking.size() < fewest.size() ? lacking : fewest;
        }
        return fewest;
    }

    static String plain(String column) {
        return column.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s\u00A0]+", "_");
    }

    private void readRow(String line, Consumer<Sheet> reader, TextLines lines) {
        fields = Csv.fields(line, delimiter).orElseThrow(() -> lines.error("its quotation marks do not match"));
        if (fields.size() < width || fields.stream().skip(width).anyMatch(extra -> !extra.isBlank())) {
            throw lines.error("expected " + width + " fields, but found " + fields.size());
        }
        try {
            reader.accept(this);
        } catch (IllegalArgumentException malformed) {
            throw lines.error(String.valueOf(malformed.getMessage()));
        }
    }

    Set<String> columns() {
        return places.keySet();
    }

    /** Empty for a column that the table lacks. */
    String text(String column) {
        Integer place = places.containsKey(column) ? places.get(column) : places.get(plain(column));
        if (place != null && place < 0) {
            throw new IllegalArgumentException("the header has the column " + column + " twice");
        }
        return place == null ? "" : fields.get(place).replace('\u00A0', ' ').strip();
    }

    /** Where commas part the fields, one inside a number could as well part its thousands. */
    Optional<BigDecimal> number(String text) {
        return Scalars.number(
                delimiter != ',' || !text.matches("[-+]?[1-9]\\d{0,2},\\d{3}") ? text.replace(',', '.') : text);
    }

    double real(String column) {
        return number(text(column))
                .map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .orElseThrow(() -> refusal(column));
    }

    /** NaN if it is empty. */
    double optional(String column) {
        return text(column).matches("(?i)|nan?|#n/a") ? Double.NaN : real(column);
    }

    long count(String column, long most) {
        // In a count, three digits after a point or comma are thousands, and no program's 1.0.
        return number(text(column))
                .filter(value -> !text(column).matches("[1-9]\\d{0,2}[.,]000")
                        && value.signum() >= 0
                        && value.compareTo(BigDecimal.valueOf(most)) <= 0
                        && value.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::longValue)
                .orElseThrow(() -> refusal(column));
    }

    IllegalArgumentException refusal(String column) {
        return new IllegalArgumentException(
                column + ": '" + Names.shorten(text(column)) + "' is not a value that this column can have");
    }
}
