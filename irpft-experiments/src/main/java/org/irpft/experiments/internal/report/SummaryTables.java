package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Csv;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.VariantColumns;

/** Lays summaries out as {@code summary.csv}, and as a table for people. */
record SummaryTables(Manifest manifest, List<Summary> summaries) {
    private static final String PLANNER = "planner";
    private static final String DIFFERENCE = "vs baseline";
    private static final String SPEEDUP = "speedup";
    private static final String UPDATE_SAVING = "fewer by";
    private static final String REUSED_WEIGHT = "reused weight";
    private static final String EFFECTIVE_PARTICLES = "eff. particles";
    private static final String PERCENTILE = "p99 ms";

    static String scoreName(Score score) {
        return score == Score.ACCUMULATED_REWARD ? "Accumulated reward" : "Discounted return";
    }

    /** The columns of {@code summary.csv}. Released columns keep their places, so add at the end. */
    private static Map<String, ToDoubleFunction<Summary>> csvColumns() {
        Map<String, ToDoubleFunction<Summary>> columns = new LinkedHashMap<>();
        BiConsumer<String, Function<Summary, Interval>> measure = (name, interval) -> {
            columns.put(name, summary -> interval.apply(summary).mean());
            columns.put(name + "_se", summary -> interval.apply(summary).standardError());
            columns.put(name + "_ci95", summary -> interval.apply(summary).halfWidth());
        };
        columns.put("episodes", Summary::episodes);
        columns.put("failed", Summary::failed);
        columns.put("depletions", summary -> (double) summary.depletions());
        measure.accept("accumulated_reward", Summary::accumulatedReward);
        measure.accept("discounted_return", Summary::discountedReturn);
        measure.accept("steps", Summary::steps);
        measure.accept("seconds_per_step", Summary::secondsPerStep);
        measure.accept("belief_updates_per_step", Summary::updatesPerStep);
        measure.accept("simulations_per_step", Summary::simulationsPerStep);
        measure.accept("reused_weight", Summary::reusedWeight);
        measure.accept("score_difference", Summary::difference);
        measure.accept("speedup", Summary::speedup);
        measure.accept("update_saving", Summary::updateSaving);
        measure.accept(Metrics.SEARCH_EFFECTIVE_PARTICLES, Summary::searchEffective);
        measure.accept(Metrics.SEARCH_COLLAPSED, Summary::searchCollapsed);
        measure.accept(Metrics.FILTER_EFFECTIVE_PARTICLES, Summary::filterEffective);
        measure.accept(Metrics.FILTER_COLLAPSED, Summary::filterCollapsed);
        columns.put("speedup_lower", summary -> summary.speedup().lower());
        columns.put("speedup_upper", summary -> summary.speedup().upper());
        columns.put("update_saving_lower", summary -> summary.updateSaving().lower());
        columns.put("update_saving_upper", summary -> summary.updateSaving().upper());
        columns.put(Metrics.DECISION_SECONDS_P99, summary -> summary.decisionSeconds(99));
        columns.put(Metrics.DECISION_SECONDS_MAX, summary -> summary.decisionSeconds(100));
        columns.put("set_up_seconds", summary -> summary.diagnostics().setUpSeconds());
        return columns;
    }

    String csv() {
        Map<String, ToDoubleFunction<Summary>> columns = csvColumns();
        VariantColumns variants = new VariantColumns(manifest, List.copyOf(columns.keySet()));
        StringBuilder text =
                new StringBuilder(Csv.line(Stream.concat(variants.header().stream(), columns.keySet().stream())
                        .toList()));
        for (Summary summary : summaries) {
            List<String> fields = new ArrayList<>(variants.fields(summary.variant()));
            columns.values().forEach(column -> fields.add(Csv.number(column.applyAsDouble(summary))));
            text.append(Csv.line(fields));
        }
        return text.toString();
    }

    /** Returns the score and the costs. A column that no variant has a value for is left out. */
    Table forPeople(String plusMinus) {
        Map<String, Function<Summary, String>> columns = new LinkedHashMap<>();
        columns.put(PLANNER, summary -> summary.cell().planner());
        columns.put(
                "episodes",
                summary -> summary.episodes() + (summary.failed() > 0 ? " (" + summary.failed() + " failed)" : ""));
        columns.put(
                scoreName(manifest.score()).toLowerCase(Locale.ROOT),
                summary -> summary.score().format(plusMinus));
        columns.put(DIFFERENCE, summary -> summary.difference().format(plusMinus));
        columns.put(
                "ms/step", summary -> rounded(1000 * summary.secondsPerStep().mean(), ""));
        columns.put(SPEEDUP, summary -> summary.speedup().format(plusMinus));
        columns.put("updates/step", summary -> rounded(summary.updatesPerStep().mean(), ""));
        columns.put(UPDATE_SAVING, summary -> summary.updateSaving().format(plusMinus));
        columns.put(
                REUSED_WEIGHT,
                summary -> reusedNothing(summary)
                        ? "nothing"
                        : rounded(summary.reusedPercent().mean(), " %"));
        columns.put(
                EFFECTIVE_PARTICLES,
                summary -> rounded(summary.searchEffective().mean(), "") + " / "
                        + rounded(summary.filterEffective().mean(), ""));
        columns.put(PERCENTILE, summary -> rounded(1000 * summary.decisionSeconds(99), ""));
        columns.entrySet()
                .removeIf(column -> !column.getKey().equals(PLANNER)
                        && summaries.stream().map(column.getValue()).allMatch(text -> text.matches("-( / -)?")));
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

    /** Returns the table for people as a LaTeX tabular, whose last rows say what the intervals are. */
    String latex() {
        Table table = forPeople("±");
        List<String> notes =
                new ArrayList<>(List.of("± is the half-width of the 95 % confidence interval of the mean."));
        if (hasRatios(table)) {
            notes.add("Brackets hold the 95 % confidence interval of a ratio.");
        }
        return Latex.of(table, manifest.sweptKeys().size() + 1, notes);
    }

    private static boolean hasRatios(Table table) {
        return table.header().contains(SPEEDUP) || table.header().contains(UPDATE_SAVING);
    }

    /** Returns sentences that explain the intervals, and those columns of the table for people that need it. */
    List<String> legend(String plusMinus) {
        Table table = forPeople(plusMinus);
        List<String> lines = new ArrayList<>();
        lines.add(plusMinus + " is the half-width of the 95 % confidence interval of the mean"
                + (hasRatios(table) ? ", and brackets hold the 95 % confidence interval of a ratio." : "."));
        if (table.header().contains(DIFFERENCE)) {
            String baselines = summaries.stream()
                    .filter(Summary::isBaseline)
                    .map(summary -> summary.cell().planner())
                    .distinct()
                    .collect(Collectors.joining(" or "));
            lines.add("Comparisons are paired by episode, with " + baselines
                    + " as the baseline, and are not corrected for multiple comparisons.");
        }
        Map<String, String> meanings = Map.of(
                SPEEDUP, "the baseline's planning time per step divided by the planner's",
                UPDATE_SAVING, "the baseline's belief updates per step divided by the planner's",
                REUSED_WEIGHT, "the share of the importance weight that reused subtrees have",
                EFFECTIVE_PARTICLES, "the effective sample size in the search / in the agent's filter",
                PERCENTILE, "the 99th percentile of the time of a decision");
        table.header().stream()
                .filter(meanings::containsKey)
                .forEach(column -> lines.add("\"" + column + "\" is " + meanings.get(column) + "."));
        return lines;
    }

    /** Returns a variant's stored setting, if the variant has the key. */
    Optional<String> setting(Summary summary, String key) {
        return Optional.ofNullable(
                manifest.variants().get(summary.variant()).settings().get(key));
    }

    /** Returns whether the planner can reuse subtrees, had steps at which to do so, and never did. */
    boolean reusedNothing(Summary summary) {
        return setting(summary, "planner.min-visits").isPresent()
                && summary.steps().mean() > 1
                && !summary.reusedWeight().isKnown();
    }

    private static String rounded(double value, String unit) {
        return Double.isFinite(value) ? Digits.significant(value, 3) + unit : "-";
    }
}
