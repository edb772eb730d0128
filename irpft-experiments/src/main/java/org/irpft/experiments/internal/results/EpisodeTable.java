package org.irpft.experiments.internal.results;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.Names;

/** The format of {@code episodes.csv}: the variant, the fixed columns, and then a column for each metric. */
public final class EpisodeTable {
    /** How the values of one episode in two folders are compared. */
    private enum Comparison {
        EXACT,
        UP_TO_ROUNDING,
        NONE
    }

    private record Column(String name, Comparison comparison, Function<Row, String> text) {
        static Column count(String name, ToLongFunction<Row> value) {
            return new Column(name, Comparison.EXACT, row -> Long.toString(value.applyAsLong(row)));
        }

        static Column real(String name, ToDoubleFunction<Row> value) {
            return new Column(name, Comparison.UP_TO_ROUNDING, row -> Csv.number(value.applyAsDouble(row)));
        }
    }

    private static final List<Column> FIXED = List.of(
            Column.count("episode", Row::episode),
            Column.count("steps", Row::steps),
            new Column(
                    "outcome", Comparison.EXACT, row -> Text.key(row.outcome().name())),
            Column.real("accumulated_reward", Row::accumulatedReward),
            Column.real("discounted_return", Row::discountedReturn),
            new Column("plan_seconds", Comparison.NONE, row -> Csv.number(row.planSeconds())),
            Column.count("simulations", Row::simulations),
            Column.count("reused_simulations", Row::reusedSimulations),
            Column.count("belief_updates", Row::beliefUpdates),
            Column.real("reused_weight", Row::reusedWeight),
            Column.count("depletions", Row::depletions));

    /** A spreadsheet saves from 6 significant digits (with an exponent) to 15, and may get the last ones wrong. */
    private static final int FEWEST_DIGITS_SAVED = 6;

    private static final int MOST_DIGITS_COMPARED = 9;

    private final Manifest manifest;
    private final VariantColumns variantColumns;
    private final List<String> header;

    EpisodeTable(Manifest manifest) {
        this.manifest = manifest;
        List<String> own = Stream.concat(FIXED.stream().map(Column::name), manifest.metrics().stream())
                .toList();
        variantColumns = new VariantColumns(manifest, own);
        header = Stream.concat(variantColumns.header().stream(), own.stream()).toList();
    }

    /** Returns a row's number in a named column, or NaN if the cell is empty. */
    public static double number(Manifest manifest, Row row, String name) {
        if (manifest.metrics().contains(name)) {
            return row.metrics().get(name);
        }
        List<Column> numeric = FIXED.stream()
                .filter(column -> !column.name().equals("outcome"))
                .toList();
        String text = numeric.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no numeric column '" + name + "'; "
                        + Names.suggest(
                                name,
                                Stream.concat(numeric.stream().map(Column::name), manifest.metrics().stream())
                                        .toList())))
                .text()
                .apply(row);
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    String header() {
        return Csv.line(header);
    }

    String line(int variant, Row row) {
        List<String> fields = new ArrayList<>(variantColumns.fields(variant));
        FIXED.forEach(column -> fields.add(column.text().apply(row)));
        manifest.metrics().forEach(name -> fields.add(Csv.number(row.metrics().get(name))));
        return Csv.line(fields);
    }

    /** Adds the file's rows to the results, and returns whether the user has added columns. Any metric may be absent. */
    boolean read(Path file, Results results) {
        VariantNames variants = new VariantNames(variantColumns);
        List<String> required =
                header.subList(0, header.size() - manifest.metrics().size());
        Set<String> found = new Sheet(required, variantColumns::migrate)
                .read(
                        file,
                        values -> {
                            int variant = variants.of(values);
                            results.add(variant, row(variant, values));
                        },
                        results::addNotice);
        return !header.stream().map(Sheet::plain).toList().containsAll(found);
    }

    private Row row(int variant, Sheet values) {
        Row.Outcome outcome = Arrays.stream(Row.Outcome.values())
                .filter(known -> Names.same(values.text("outcome"), known.name()))
                .findFirst()
                .orElseThrow(() -> values.refusal("outcome"));
        boolean failed = outcome == Row.Outcome.FAILED;
        return new Row(
                (int) values.count("episode", manifest.episodes(variant) - 1),
                (int) values.count("steps", Integer.MAX_VALUE),
                outcome,
                failed ? Double.NaN : values.real("accumulated_reward"),
                failed ? Double.NaN : values.real("discounted_return"),
                values.real("plan_seconds"),
                values.count("simulations", Long.MAX_VALUE),
                values.count("reused_simulations", Long.MAX_VALUE),
                values.count("belief_updates", Long.MAX_VALUE),
                values.real("reused_weight"),
                (int) values.count("depletions", Integer.MAX_VALUE),
                Metrics.of(manifest.metrics(), values::optional));
    }

    /** Describes the first column that the seed determines, and in which two rows differ by more than rounding. */
    static Optional<String> difference(Row first, Row second) {
        for (Column column : FIXED) {
            String one = column.text().apply(first);
            String other = column.text().apply(second);
            boolean agree = switch (column.comparison()) {
                case EXACT -> one.equals(other);
                case UP_TO_ROUNDING -> one.equals(other) || agreeUpToRounding(one, other);
                case NONE -> true;
            };
            if (!agree) {
                return Optional.of(column.name() + " is " + one + " in one and " + other + " in the other");
            }
        }
        return Optional.empty();
    }

    /** Two numbers agree if they differ by less than one unit in the last significant digit of the shorter. */
    private static boolean agreeUpToRounding(String first, String second) {
        if (first.isEmpty() || second.isEmpty()) {
            return false;
        }
        BigDecimal one = new BigDecimal(first).stripTrailingZeros();
        BigDecimal other = new BigDecimal(second).stripTrailingZeros();
        int shorter = Math.min(one.precision(), other.precision());
        int digits = Math.max(FEWEST_DIGITS_SAVED, Math.min(MOST_DIGITS_COMPARED, shorter));
        BigDecimal larger = one.abs().max(other.abs());
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(larger.precision() - larger.scale() - digits);
        return one.subtract(other).abs().compareTo(unit) < 0;
    }
}
