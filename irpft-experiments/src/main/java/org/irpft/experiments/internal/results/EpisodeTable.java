package org.irpft.experiments.internal.results;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Vitals;
import org.irpft.experiments.internal.io.Names;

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

    /** A spreadsheet keeps about ten digits. */
    private static final double ROUNDING = 1e-8;

    private final Manifest manifest;
    private final List<String> header;

    EpisodeTable(Manifest manifest) {
        this.manifest = manifest;
        header = Stream.concat(Results.cellHeader(manifest).stream(), COLUMNS.stream())
                .toList();
    }

    String header() {
        return Csv.line(header);
    }

    String line(int variant, Row row) {
        return Csv.line(Stream.concat(Results.cellFields(manifest.cell(variant)).stream(), fields(row).stream())
                .toList());
    }

    private static List<String> fields(Row row) {
        return Stream.of(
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
                .map(String::valueOf)
                .toList();
    }

    /** Reads the rows into the results, and returns whether the file has columns of someone else's. */
    boolean read(Path file, Results results) {
        VariantNames variants = new VariantNames(manifest);
        return !header.stream()
                .map(Sheet::plain)
                .toList()
                .containsAll(Sheet.read(
                        file,
                        header.subList(0, header.size() - ADDED_COLUMNS),
                        values -> results.add(variants.of(values), row(values)),
                        results.notices()::add));
    }

    private Row row(Sheet values) {
        Row.Outcome outcome = Arrays.stream(Row.Outcome.values())
                .filter(known -> Names.same(values.text("outcome"), known.name()))
                .findFirst()
                .orElseThrow(() -> values.refusal("outcome"));
        boolean failed = outcome == Row.Outcome.FAILED;
        return new Row(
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
                        values.optional("distinct_particles")));
    }

    /** The first column that a seed fixes, and in which two rows differ by more than a spreadsheet's rounding. */
    static Optional<String> difference(Row first, Row second) {
        List<String> one = fields(first);
        List<String> other = fields(second);
        return IntStream.range(0, COLUMNS.size() - ADDED_COLUMNS)
                .filter(i -> !COLUMNS.get(i).equals("plan_seconds") && !isNear(one.get(i), other.get(i)))
                .mapToObj(i -> COLUMNS.get(i) + " is " + one.get(i) + " in one and " + other.get(i) + " in the other")
                .findFirst();
    }

    private static boolean isNear(String first, String second) {
        double one = Scalars.number(first).map(BigDecimal::doubleValue).orElse(Double.NaN);
        return first.equals(second)
                || Math.abs(one
                                - Scalars.number(second)
                                        .map(BigDecimal::doubleValue)
                                        .orElse(Double.NaN))
                        <= ROUNDING * (0.1 + Math.abs(one));
    }
}
