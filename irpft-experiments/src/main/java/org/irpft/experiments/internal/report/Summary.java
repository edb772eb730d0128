package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Median;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Vitals;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.study.Cell;

/**
 * One variant's finished episodes, and how they compare with the baseline's on the episodes that both finished.
 *
 * @param speedup the baseline's planning time a step over this variant's
 * @param updateSaving the same for belief updates
 * @param reusedWeight over the episodes in which something was reused
 * @param distinct the median over the episodes
 */
record Summary(
        int variant,
        Cell cell,
        boolean isBaseline,
        int episodes,
        int failed,
        Interval score,
        Interval accumulatedReward,
        Interval discountedReturn,
        Interval steps,
        Interval secondsPerStep,
        Interval updatesPerStep,
        Interval simulationsPerStep,
        Interval reusedWeight,
        long depletions,
        Interval difference,
        Interval speedup,
        Interval updateSaving,
        Interval searchEffective,
        Interval searchCollapsed,
        Interval filterEffective,
        Interval filterCollapsed,
        double distinct) {
    private static final double LEAST_WEIGHT_SHOWN = 1e-6;

    static List<Summary> of(Results results) {
        Manifest manifest = results.manifest();
        List<Summary> summaries = new ArrayList<>();
        int baseline = 0;
        for (int variant = 0; variant < manifest.variants().size(); variant++) {
            baseline = manifest.cell(variant)
                            .sweep()
                            .equals(manifest.cell(baseline).sweep())
                    ? baseline
                    : variant;
            summaries.add(of(results, variant, baseline));
        }
        return summaries;
    }

    private static Summary of(Results results, int variant, int baseline) {
        Score kind = results.manifest().score();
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
                mean(rows, row -> row.score(kind)),
                mean(rows, Row::accumulatedReward),
                mean(rows, Row::discountedReturn),
                mean(rows, Row::steps),
                perStep(rows, Row::planSeconds),
                perStep(rows, row -> (double) row.beliefUpdates()),
                perStep(rows, row -> (double) row.simulations()),
                mean(rows.stream().filter(row -> row.reusedSimulations() > 0).toList(), Row::reusedWeight),
                rows.stream().mapToLong(Row::depletions).sum(),
                Interval.ofDifference(column(own, row -> row.score(kind)), column(theirs, row -> row.score(kind))),
                saving(theirs, own, Row::planSeconds),
                saving(theirs, own, row -> (double) row.beliefUpdates()),
                Interval.ofMean(known(rows, Vitals::searchEffective)),
                Interval.ofMean(known(rows, Vitals::searchCollapsed)),
                Interval.ofMean(known(rows, Vitals::filterEffective)),
                Interval.ofMean(known(rows, Vitals::filterCollapsed)),
                Median.withDefaults().evaluate(known(rows, Vitals::distinct)));
    }

    private static double[] known(List<Row> rows, ToDoubleFunction<Vitals> value) {
        return rows.stream()
                .map(Row::vitals)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .toArray();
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

    /** Costs are compared by the step, so that a planner does not look fast for ending its episodes early. */
    private static Interval saving(List<Row> baseline, List<Row> own, ToDoubleFunction<Row> cost) {
        double theirs = perStep(baseline, cost).mean();
        double ours = perStep(own, cost).mean();
        if (!Double.isFinite(theirs / ours)) {
            return Interval.UNKNOWN;
        }
        Interval logError = Interval.ofDifference(influence(baseline, cost), influence(own, cost));
        return new Interval(1, logError.standardError(), logError.halfWidth(), true).times(theirs / ours);
    }

    /** Each episode's pull on the logarithm of the cost a step, for the delta method. */
    private static double[] influence(List<Row> rows, ToDoubleFunction<Row> cost) {
        double meanCost = mean(rows, cost).mean();
        double meanSteps = mean(rows, Row::steps).mean();
        return column(rows, row -> cost.applyAsDouble(row) / meanCost - row.steps() / meanSteps);
    }
}
