package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.statistics.PValues;
import org.irpft.experiments.internal.study.Cell;

/**
 * One variant's finished episodes, and how they compare with the baseline's on the episodes that both finished.
 *
 * @param correctedPValue the p-value of the score's difference, corrected for all such comparisons in the study
 * @param declared the metrics that the problem and the study declare
 * @param speedup the baseline's planning time per step divided by this variant's
 * @param updateSaving the baseline's belief updates per step divided by this variant's
 * @param reusedWeight the mean over the episodes in which something was reused
 * @param distinct the median over the episodes of {@link Metrics#DISTINCT_PARTICLES}
 */
record Summary(
        int variant,
        Cell cell,
        boolean isBaseline,
        int episodes,
        int failed,
        Measured scored,
        double correctedPValue,
        List<Measured> declared,
        Interval accumulatedReward,
        Interval discountedReturn,
        Interval steps,
        Interval secondsPerStep,
        Interval updatesPerStep,
        Interval simulationsPerStep,
        Interval reusedWeight,
        long depletions,

        Interval speedup,
        Interval updateSaving,
        Map<String, Interval> metrics,
        double distinct,
        VariantDiagnostics diagnostics) {
    private static final double LEAST_WEIGHT_SHOWN = 1e-6;

    static List<Summary> of(Results results) {
        Manifest manifest = results.manifest();
        int[] baselines = new int[manifest.variants().size()];
        for (int variant = 1; variant < baselines.length; variant++) {
            boolean samePoint = manifest.cell(variant)
                    .sweep()
                    .equals(manifest.cell(variant - 1).sweep());
            baselines[variant] = samePoint ? baselines[variant - 1] : variant;
        }
        List<Measured> scores = IntStream.range(0, baselines.length)
                .mapToObj(variant ->
                        Measured.of(Quantity.scoreOf(manifest, variant), results, variant, baselines[variant]))
                .toList();
        double[] pValues = scores.stream()
                .mapToDouble(score -> score.difference().pValue())
                .toArray();
        double[] corrected = switch (manifest.correction()) {
            case NONE -> pValues;
            case HOLM -> PValues.holm(pValues);
            case BONFERRONI -> PValues.bonferroni(pValues);
        };
        List<VariantDiagnostics> diagnostics = VariantDiagnostics.of(results);
        return IntStream.range(0, baselines.length)
                .mapToObj(variant -> of(
                        results,
                        variant,
                        baselines[variant],
                        scores.get(variant),
                        corrected[variant],
                        diagnostics.get(variant)))
                .toList();
    }

    private static Summary of(
            Results results,
            int variant,
            int baseline,
            Measured score,
            double correctedPValue,
            VariantDiagnostics diagnostics) {
        Map<Integer, Row> rivals = results.of(baseline);
        List<Row> rows = results.of(variant).values().stream()
                .filter(row -> !row.failed())
                .toList();
        List<Row> own = new ArrayList<>();
        List<Row> theirs = new ArrayList<>();
        for (Row row : variant == baseline ? List.<Row>of() : rows) {
            Row rival = rivals.get(row.episode());
            if (rival != null && !rival.failed()) {
                own.add(row);
                theirs.add(rival);
            }
        }
        return new Summary(
                variant,
                results.manifest().cell(variant),
                variant == baseline,
                rows.size(),
                results.of(variant).size() - rows.size(),
                score,
                correctedPValue,
                results.manifest().metrics(variant).stream()
                        .map(info -> Measured.of(Quantity.of(info), results, variant, baseline))
                        .toList(),
                mean(rows, Row::accumulatedReward),
                mean(rows, Row::discountedReturn),
                mean(rows, Row::steps),
                perStep(rows, Row::planSeconds),
                perStep(rows, row -> (double) row.beliefUpdates()),
                perStep(rows, row -> (double) row.simulations()),
                mean(rows.stream().filter(row -> row.reusedSimulations() > 0).toList(), Row::reusedWeight),
                rows.stream().mapToLong(Row::depletions).sum(),
                saving(theirs, own, Row::planSeconds),
                saving(theirs, own, row -> (double) row.beliefUpdates()),
                results.manifest().metrics().stream()
                        .collect(Collectors.toMap(name -> name, name -> Interval.ofMean(known(rows, name)))),
                Median.withDefaults().evaluate(known(rows, Metrics.DISTINCT_PARTICLES)),
                diagnostics);
    }

    private static double[] known(List<Row> rows, String metric) {
        return rows.stream()
                .mapToDouble(row -> row.metrics().get(metric))
                .filter(Double::isFinite)
                .toArray();
    }

    Interval score() {
        return scored.value();
    }

    Interval difference() {
        return scored.difference().interval();
    }

    Interval declaredValue(String name) {
        return declared(name).map(Measured::value).orElse(Interval.UNKNOWN);
    }

    Interval declaredDifference(String name) {
        return declared(name).map(metric -> metric.difference().interval()).orElse(Interval.UNKNOWN);
    }

    Optional<Measured> declared(String name) {
        return declared.stream().filter(metric -> metric.name().equals(name)).findFirst();
    }

    /** Returns the first definition of each metric that these variants declare. */
    static List<Quantity> declaredBy(List<Summary> summaries) {
        Map<String, Quantity> byName = new LinkedHashMap<>();
        summaries.forEach(
                summary -> summary.declared.forEach(metric -> byName.putIfAbsent(metric.name(), metric.quantity())));
        return List.copyOf(byName.values());
    }

    /** Returns the mean of a metric over the episodes that have it. */
    Interval metric(String name) {
        return metrics.getOrDefault(name, Interval.UNKNOWN);
    }

    Interval searchEffective() {
        return metric(Metrics.SEARCH_EFFECTIVE_PARTICLES);
    }

    Interval searchCollapsed() {
        return metric(Metrics.SEARCH_COLLAPSED);
    }

    Interval filterEffective() {
        return metric(Metrics.FILTER_EFFECTIVE_PARTICLES);
    }

    Interval filterCollapsed() {
        return metric(Metrics.FILTER_COLLAPSED);
    }

    /** Returns a percentile of the time of a decision, over all the decisions of all episodes. */
    double decisionSeconds(int percent) {
        return diagnostics.decisionTimes().percentile(percent);
    }

    /** Weights such as 1e-200 are common, and are shown as 0: an axis has no ticks at that scale. */
    Interval reusedPercent() {
        return reusedWeight.times(reusedWeight.mean() < LEAST_WEIGHT_SHOWN ? 0 : 100);
    }

    /** A planner that does not search is thousands of times faster, and would flatten the others in a figure. */
    Interval searchSpeedup() {
        return searches() ? speedup : Interval.UNKNOWN;
    }

    boolean searches() {
        return simulationsPerStep.isKnown();
    }

    private static double[] column(List<Row> rows, ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    private static Interval mean(List<Row> rows, ToDoubleFunction<Row> value) {
        return Interval.ofMean(column(rows, value));
    }

    private static Interval perStep(List<Row> rows, ToDoubleFunction<Row> cost) {
        return Interval.ofRatio(column(rows, cost), column(rows, Row::steps));
    }

    /** Costs are compared per step, so that a planner does not look fast for ending its episodes early. */
    private static Interval saving(List<Row> baseline, List<Row> own, ToDoubleFunction<Row> cost) {
        double theirs = perStep(baseline, cost).mean();
        double ours = perStep(own, cost).mean();
        if (!Double.isFinite(theirs / ours)) {
            return Interval.UNKNOWN;
        }
        Interval logError = Interval.ofDifference(influence(baseline, cost), influence(own, cost));
        return Interval.onLogScale(theirs / ours, logError);
    }

    /** Returns each episode's influence on the logarithm of the cost per step, for the delta method. */
    private static double[] influence(List<Row> rows, ToDoubleFunction<Row> cost) {
        double meanCost = mean(rows, cost).mean();
        double meanSteps = mean(rows, Row::steps).mean();
        return column(rows, row -> cost.applyAsDouble(row) / meanCost - row.steps() / meanSteps);
    }
}
