package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Csv;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;

/** Lays summaries out as {@code summary.csv}, and as a table for people. */
record SummaryTables(Manifest manifest, List<Summary> summaries) {
    private record Column(String name, Function<Summary, Interval> value) {}

    private static final List<Column> CSV_COLUMNS = List.of(
            new Column("accumulated_reward", Summary::accumulatedReward),
            new Column("discounted_return", Summary::discountedReturn),
            new Column("steps", Summary::steps),
            new Column("seconds_per_step", Summary::secondsPerStep),
            new Column("belief_updates_per_step", Summary::updatesPerStep),
            new Column("simulations_per_step", Summary::simulationsPerStep),
            new Column("reused_weight", Summary::reusedWeight),
            new Column("score_difference", Summary::difference),
            new Column("speedup", Summary::speedup),
            new Column("update_saving", Summary::updateSaving),
            new Column("search_effective_particles", Summary::searchEffective),
            new Column("search_collapsed", Summary::searchCollapsed),
            new Column("filter_effective_particles", Summary::filterEffective),
            new Column("filter_collapsed", Summary::filterCollapsed));

    static String scoreName(Score score) {
        return score == Score.ACCUMULATED_REWARD ? "Accumulated reward" : "Discounted return";
    }

    String csv() {
        List<String> header = new ArrayList<>(Results.cellHeader(manifest));
        header.addAll(List.of("episodes", "failed", "depletions"));
        CSV_COLUMNS.forEach(
                column -> header.addAll(List.of(column.name(), column.name() + "_se", column.name() + "_ci95")));
        StringBuilder text = new StringBuilder(Csv.line(header));
        for (Summary summary : summaries) {
            List<String> fields = new ArrayList<>(Results.cellFields(summary.cell()));
            LongStream.of(summary.episodes(), summary.failed(), summary.depletions())
                    .mapToObj(Long::toString)
                    .forEach(fields::add);
            CSV_COLUMNS.stream()
                    .map(column -> column.value().apply(summary))
                    .flatMapToDouble(interval ->
                            DoubleStream.of(interval.mean(), interval.standardError(), interval.halfWidth()))
                    .mapToObj(Csv::number)
                    .forEach(fields::add);
            text.append(Csv.line(fields));
        }
        return text.toString();
    }

    /** The score and the costs. A column that no variant has a value for is left out. */
    Table forPeople(String plusMinus) {
        Map<String, Function<Summary, String>> columns = new LinkedHashMap<>();
        columns.put("planner", summary -> summary.cell().planner());
        columns.put(
                "episodes",
                summary -> summary.episodes() + (summary.failed() > 0 ? " (" + summary.failed() + " failed)" : ""));
        columns.put(
                scoreName(manifest.score()).toLowerCase(Locale.ROOT),
                summary -> summary.score().format(plusMinus));
        columns.put("vs baseline", summary -> summary.difference().format(plusMinus));
        columns.put(
                "ms/step", summary -> rounded(1000 * summary.secondsPerStep().mean(), ""));
        columns.put("speedup", summary -> summary.speedup().format(plusMinus));
        columns.put("updates/step", summary -> rounded(summary.updatesPerStep().mean(), ""));
        columns.put("fewer by", summary -> summary.updateSaving().format(plusMinus));
        columns.put(
                "reused weight",
                summary -> reusedNothing(summary)
                        ? "nothing"
                        : rounded(summary.reusedPercent().mean(), " %"));
        columns.put(
                "eff. particles",
                summary -> rounded(summary.searchEffective().mean(), "") + " / "
                        + rounded(summary.filterEffective().mean(), ""));
        columns.values().removeIf(column -> summaries.stream().map(column).allMatch(text -> text.matches("-( / -)?")));
        return new Table(
                Stream.concat(manifest.sweptKeys().stream(), columns.keySet().stream())
                        .toList(),
                summaries.stream()
                        .map(summary -> Stream.concat(
                                        summary.cell().sweep().stream(),
                                        columns.values().stream().map(column -> column.apply(summary)))
                                .toList())
                        .toList());
    }

    /** Returns the table for people as a LaTeX tabular, with a note under it that says what the intervals are. */
    String latex() {
        return Latex.of(forPeople("±"), manifest.sweptKeys().size() + 1);
    }

    List<String> legend(String plusMinus) {
        return List.of(plusMinus + " is the half-width of the 95 % confidence interval.");
    }

    /** A variant's stored setting, if it has the key. */
    Optional<String> setting(Summary summary, String key) {
        return Optional.ofNullable(
                manifest.variants().get(summary.variant()).settings().get(key));
    }

    /** Whether it grafts subtrees, had steps at which to do so, and never did. */
    boolean reusedNothing(Summary summary) {
        return setting(summary, "planner.min-visits").isPresent()
                && summary.steps().mean() > 1
                && !summary.reusedWeight().isKnown();
    }

    private static String rounded(double value, String unit) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, value >= 100 ? "%.0f" : "%.3g", value) + unit : "-";
    }
}
