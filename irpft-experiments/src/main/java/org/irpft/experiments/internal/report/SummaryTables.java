package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpft.api.MetricInfo;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Csv;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.VariantColumns;
import org.irpft.experiments.internal.study.Correction;

/** Lays summaries out as {@code summary.csv}, and as a table for people. */
record SummaryTables(Manifest manifest, List<Summary> summaries) {
    /** Goes before the name of a metric whose column would have the name of another column. */
    private static final String METRIC_PREFIX = "metric.";

    private static final String PLANNER = "planner";
    private static final String DIFFERENCE = "vs baseline";
    private static final String SPEEDUP = "speedup";
    private static final String UPDATE_SAVING = "fewer by";
    private static final String REUSED_WEIGHT = "reused weight";
    private static final String EFFECTIVE_PARTICLES = "eff. particles";
    private static final String PERCENTILE = "p99 ms";

    private static final String CORRECTED = "corrected p";
    private static final String METRIC_BRACKETS = "Brackets after a rate or a CVaR hold its 95 % confidence interval.";

    /** The columns of {@code summary.csv}. Released columns keep their places, so add at the end. */
    private Map<String, ToDoubleFunction<Summary>> csvColumns() {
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
        columns.putAll(withEnds("score_value", Summary::score));
        columns.putAll(withEnds("score_difference", Summary::difference));
        columns.put("p_value", summary -> summary.scored().difference().pValue());
        columns.put("p_corrected", Summary::correctedPValue);
        for (Quantity metric : Summary.declaredBy(summaries)) {
            String name = metric.info().name();
            String column = name;
            while (!Collections.disjoint(
                    columns.keySet(), metricColumns(column, name).keySet())) {
                column = METRIC_PREFIX + column;
            }
            columns.putAll(metricColumns(column, name));
        }
        return columns;
    }

    private static Map<String, ToDoubleFunction<Summary>> metricColumns(String column, String name) {
        Map<String, ToDoubleFunction<Summary>> columns = withEnds(column, summary -> summary.declaredValue(name));
        columns.put(column + "_se", summary -> summary.declaredValue(name).standardError());
        columns.put(column + "_ci95", summary -> summary.declaredValue(name).halfWidth());
        columns.put(
                column + "_episodes",
                summary -> summary.declared(name).map(Measured::episodes).orElse(0));
        columns.putAll(withEnds(column + "_difference", summary -> summary.declaredDifference(name)));
        return columns;
    }

    private static Map<String, ToDoubleFunction<Summary>> withEnds(String name, Function<Summary, Interval> interval) {
        Map<String, ToDoubleFunction<Summary>> columns = new LinkedHashMap<>();
        columns.put(name, summary -> interval.apply(summary).mean());
        columns.put(name + "_lower", summary -> interval.apply(summary).lower());
        columns.put(name + "_upper", summary -> interval.apply(summary).upper());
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
        if (scores().size() > 1) {
            columns.put("scored by", summary -> summary.scored().quantity().heading());
        }
        columns.put(
                scores().size() > 1 ? "score" : heading(scores().get(0)),
                summary -> cell(summary, summary.scored(), plusMinus));
        columns.put(DIFFERENCE, summary -> summary.difference().format(plusMinus));
        if (manifest.correction() != Correction.NONE) {
            columns.put(
                    CORRECTED,
                    summary -> Double.isNaN(summary.correctedPValue())
                            ? "-"
                            : Digits.significant(summary.correctedPValue(), 2));
        }
        for (Quantity metric : Summary.declaredBy(summaries)) {
            columns.putIfAbsent(
                    heading(metric),
                    summary -> summary.declared(metric.info().name())
                            .map(own -> cell(summary, own, plusMinus))
                            .orElse("-"));
        }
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
        ShownKeys keys = keys();
        return new Table(
                Stream.concat(keys.names().stream(), columns.keySet().stream()).toList(),
                summaries.stream()
                        .map(summary -> Stream.concat(
                                        keys.values(summary.cell()).stream(),
                                        columns.values().stream().map(column -> column.apply(summary)))
                                .toList())
                        .toList());
    }

    private ShownKeys keys() {
        return ShownKeys.of(manifest.sweptKeys(), summaries);
    }

    /** Returns the different scores of the variants. There are several only if there are several problems. */
    private List<Quantity> scores() {
        Map<String, Quantity> byName = new LinkedHashMap<>();
        summaries.forEach(summary ->
                byName.putIfAbsent(summary.scored().name(), summary.scored().quantity()));
        return List.copyOf(byName.values());
    }

    private static String heading(Quantity quantity) {
        return (List.of(PLANNER, "episodes", "score", SPEEDUP).contains(quantity.heading()) ? METRIC_PREFIX : "")
                + quantity.heading();
    }

    /** A metric may have no value in some finished episodes, and then the cell says how many have one. */
    private static String cell(Summary summary, Measured measured, String plusMinus) {
        return measured.value().format(plusMinus)
                + (measured.episodes() > 0 && measured.episodes() < summary.episodes()
                        ? " (" + measured.episodes() + " of " + summary.episodes() + ")"
                        : "");
    }

    private boolean hasAsymmetricMetrics() {
        return Summary.declaredBy(summaries).stream()
                .anyMatch(metric -> metric.info().kind() != MetricInfo.Kind.MEAN);
    }

    private String correction() {
        return switch (manifest.correction()) {
            case NONE -> "are not corrected for multiple comparisons.";
            case HOLM, BONFERRONI ->
                "\"" + CORRECTED + "\" is the two-sided p-value of the difference, corrected by "
                        + (manifest.correction() == Correction.HOLM ? "Holm" : "Bonferroni")
                        + "'s method for all comparisons with a baseline in the study. The intervals are not corrected.";
        };
    }

    /** Returns the table for people as a LaTeX tabular, whose last rows say what the intervals are. */
    String latex() {
        Table table = forPeople("±");
        List<String> notes =
                new ArrayList<>(List.of("± is the half-width of the 95 % confidence interval of the mean."));
        if (hasRatios(table)) {
            notes.add("Brackets hold the 95 % confidence interval of a ratio.");
        }
        if (hasAsymmetricMetrics()) {
            notes.add(METRIC_BRACKETS);
        }
        return Latex.of(table, keys().names().size() + 1, notes);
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
        if (hasAsymmetricMetrics()) {
            lines.add(METRIC_BRACKETS);
        }
        if (table.header().contains(DIFFERENCE)) {
            String baselines = summaries.stream()
                    .filter(Summary::isBaseline)
                    .map(summary -> summary.cell().planner())
                    .distinct()
                    .collect(Collectors.joining(" or "));
            lines.add("Comparisons are paired by episode, with " + baselines + " as the baseline, and " + correction());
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
        Summary.declaredBy(summaries)
                .forEach(metric -> lines.add("\"" + heading(metric) + "\" is " + metric.meaning() + "; "
                        + (metric.info().higherIsBetter() ? "higher" : "lower") + " is better."));
        if (table.rows().stream().flatMap(List::stream).anyMatch(cell -> cell.matches(".* \\(\\d+ of \\d+\\)"))) {
            lines.add("(k of n) says that the metric has a value in only k of the n finished episodes.");
        }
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
