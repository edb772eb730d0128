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
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Reads a results table as another program may have saved it: with a title, an index column, semicolons or tabs, decimal
 * commas, empty rows, and its columns in any case and order.
 */
final class Sheet {
    private static final int LONGEST_LINE = 1_000_000;
    private static final int LATEST_HEADER = 20;
    private static final int DIGITS_OF_A_LONG = 18;

    private static final Pattern BLANK_ROW = Pattern.compile("[\\s,;\"]*");
    private static final Pattern MISSING = Pattern.compile("(?i)|nan?|#n/a");

    private final List<String> required;
    private final UnaryOperator<List<String>> migration;
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private char delimiter;
    private int width;
    private List<String> fields = List.of();

    /**
     * Creates a reader for one file.
     *
     * @param migration brings the names of an older format's header up to date
     */
    Sheet(List<String> required, UnaryOperator<List<String>> migration) {
        this.required = required;
        this.migration = migration;
    }

    /** Returns the names of the columns, without reading the rows. */
    Set<String> readHeader(Path file) {
        return read(file, null, unused -> {});
    }

    /**
     * Shows each row to the reader, and returns the names of the columns. An {@link IllegalArgumentException} of the reader is
     * reported with the number of the line.
     *
     * @param reader null to stop after the header
     * @param notices receives a message if the last line is left out
     */
    Set<String> read(Path file, @Nullable Consumer<Sheet> reader, Consumer<String> notices) {
        List<String> lacking = List.of();
        try (TextLines lines = TextLines.ofJournal(file, LONGEST_LINE)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (BLANK_ROW.matcher(line).matches()) {
                    continue;
                }
                if (width == 0) {
                    List<String> here = findHeader(line);
                    lacking = lacking.isEmpty() || here.size() < lacking.size() ? here : lacking;
                    if (width == 0 && lines.number() >= LATEST_HEADER) {
                        break;
                    }
                } else if (reader == null) {
                    break;
                } else if (lines.isTerminated()) {
                    readRow(line, reader, lines);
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
        return places.keySet();
    }

    /** Takes the line as the header if it has all the required columns, and returns the required columns that it lacks. */
    private List<String> findHeader(String line) {
        List<String> fewest = required;
        for (char candidate : new char[] {',', ';', '\t'}) {
            List<String> names = migration.apply(Csv.fields(line, candidate).orElse(List.of()).stream()
                    .map(Sheet::plain)
                    .toList());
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

    /** Returns the current row's text in a column, or an empty text if the table lacks the column. */
    String text(String column) {
        Integer place = places.containsKey(column) ? places.get(column) : places.get(plain(column));
        if (place != null && place < 0) {
            throw new IllegalArgumentException("the header has the column " + column + " twice");
        }
        return place == null ? "" : fields.get(place).replace('\u00A0', ' ').strip();
    }

    /** Reads a number. Where commas separate the fields, {@code 1,234} is ambiguous and is not read as a number. */
    Optional<BigDecimal> number(String text) {
        return Scalars.number(
                delimiter != ',' || !text.matches("[-+]?[1-9]\\d{0,2},\\d{3}") ? text.replace(',', '.') : text);
    }

    double real(String column) {
        String text = text(column);
        if (Csv.isPlainNumber(text)) {
            return Double.parseDouble(text);
        }
        return number(text)
                .map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .orElseThrow(() -> refusal(column));
    }

    /** Returns a number, or NaN if the cell is empty. */
    double optional(String column) {
        return MISSING.matcher(text(column)).matches() ? Double.NaN : real(column);
    }

    /** Returns an optional number as a text for our own table. */
    String numberText(String column) {
        String text = text(column);
        return Csv.isPlainNumber(text) ? text : Csv.number(optional(column));
    }

    long count(String column, long most) {
        String text = text(column);
        if (Csv.isPlainNumber(text) && text.length() <= DIGITS_OF_A_LONG && text.indexOf('.') < 0) {
            long value = Long.parseLong(text);
            if (value >= 0 && value <= most) {
                return value;
            }
        }
        // In a count, "1.000" may mean one thousand, so it is refused. No program writes 1 that way.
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
