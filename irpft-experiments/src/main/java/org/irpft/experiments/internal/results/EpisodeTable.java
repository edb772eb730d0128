package org.irpft.experiments.internal.results;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Vitals;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.TextLines;

/** The format of {@code episodes.csv}. */
final class EpisodeTable {
    private static final List<String> COLUMNS = List.of(
            "episode",
            "steps",
            "outcome",
            "accumulated_reward",
            "discounted_return",
            "plan_seconds",
            "simulations",
            "reused_simulations",
            "belief_updates",
            "reused_weight",
            "depletions",
            "search_effective_particles",
            "search_collapsed",
            "filter_effective_particles",
            "filter_collapsed",
            "distinct_particles");

    /** How many columns at the end format version 1 lacks. */
    private static final int ADDED_COLUMNS = 5;

    private static final int LONGEST_LINE = 1_000_000;

    private final Manifest manifest;
    private final List<String> header;
    private final Map<List<String>, Integer> variants = new HashMap<>();

    EpisodeTable(Manifest manifest) {
        this.manifest = manifest;
        header = Stream.concat(Results.cellHeader(manifest).stream(), COLUMNS.stream())
                .toList();
        IntStream.range(0, manifest.variants().size())
                .forEach(variant -> variants.put(Results.cellFields(manifest.cell(variant)), variant));
    }

    String header() {
        return Csv.line(header);
    }

    String line(int variant, Row row) {
        Stream<String> measured = Stream.of(
                        row.episode(),
                        row.steps(),
                        Text.key(row.outcome().name()),
                        Csv.number(row.accumulatedReward()),
                        Csv.number(row.discountedReturn()),
                        Csv.number(row.planSeconds()),
                        row.simulations(),
                        row.reusedSimulations(),
                        row.beliefUpdates(),
                        Csv.number(row.reusedWeight()),
                        row.depletions(),
                        Csv.number(row.vitals().searchEffective()),
                        Csv.number(row.vitals().searchCollapsed()),
                        Csv.number(row.vitals().filterEffective()),
                        Csv.number(row.vitals().filterCollapsed()),
                        Csv.number(row.vitals().distinct()))
                .map(String::valueOf);
        return Csv.line(Stream.concat(Results.cellFields(manifest.cell(variant)).stream(), measured)
                .toList());
    }

    /** Reads the rows into the results. A last line without an ending was cut off while it was written, and is left out. */
    void read(Path file, Results results) {
        try (TextLines lines = new TextLines(file, LONGEST_LINE)) {
            int width = header.size();
            for (String line = lines.next(); line != null && lines.isTerminated(); line = lines.next()) {
                try {
                    if (lines.number() == 1) {
                        width = widthOf(line);
                    }
                    if (lines.number() > 1 && !line.isBlank()) {
                        readRow(Csv.fields(line), width, results);
                    }
                } catch (IllegalArgumentException malformed) {
                    throw lines.error(String.valueOf(malformed.getMessage()));
                }
            }
        }
    }

    private int widthOf(String firstLine) {
        List<String> found = firstLine.isBlank() ? List.of() : Csv.fields(firstLine);
        if (!found.equals(header) && !found.equals(header.subList(0, header.size() - ADDED_COLUMNS))) {
            throw new IllegalArgumentException("expected the header " + header().strip());
        }
        return found.size();
    }

    private void readRow(List<String> fields, int width, Results results) {
        if (fields.size() != width) {
            throw new IllegalArgumentException("expected " + width + " fields, but found " + fields.size());
        }
        List<String> name = fields.subList(0, header.size() - COLUMNS.size());
        Integer variant = variants.get(name);
        if (variant == null) {
            throw new IllegalArgumentException(Names.shorten(name.toString()) + " is no variant of this study");
        }
        Fields values = new Fields(fields.subList(name.size(), fields.size()));
        Row.Outcome outcome = Arrays.stream(Row.Outcome.values())
                .filter(known -> Names.same(values.text("outcome"), known.name()))
                .findFirst()
                .orElseThrow(() -> values.refusal("outcome"));
        boolean failed = outcome == Row.Outcome.FAILED;
        results.add(
                variant,
                new Row(
                        (int) values.count("episode", manifest.episodes() - 1),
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
                        new Vitals(
                                values.optional("search_effective_particles"),
                                values.optional("search_collapsed"),
                                values.optional("filter_effective_particles"),
                                values.optional("filter_collapsed"),
                                values.optional("distinct_particles"))));
    }

    private record Fields(List<String> fields) {
        String text(String column) {
            return fields.get(COLUMNS.indexOf(column)).strip();
        }

        double real(String column) {
            return Scalars.number(text(column))
                    .map(BigDecimal::doubleValue)
                    .filter(Double::isFinite)
                    .orElseThrow(() -> refusal(column));
        }

        double optional(String column) {
            return COLUMNS.indexOf(column) >= fields.size() || text(column).isEmpty() ? Double.NaN : real(column);
        }

        long count(String column, long most) {
            return Optional.of(text(column))
                    .filter(digits -> digits.matches("\\d{1,18}"))
                    .map(Long::parseLong)
                    .filter(value -> value <= most)
                    .orElseThrow(() -> refusal(column));
        }

        IllegalArgumentException refusal(String column) {
            return new IllegalArgumentException(
                    column + ": '" + Names.shorten(text(column)) + "' is not a value that this column can have");
        }
    }
}
