package org.irpft.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.irpft.api.MetricInfo;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.statistics.Estimate;
import org.irpft.experiments.internal.statistics.PValues;
import org.irpft.experiments.internal.statistics.Rates;
import org.irpft.experiments.internal.statistics.TailMean;
import org.jspecify.annotations.Nullable;

/** A column of {@code episodes.csv}, with the estimator that suits its kind. Episodes without a value are left out. */
record Quantity(MetricInfo info, ToDoubleFunction<Row> value) {

    /** A paired difference, with the p-value of the hypothesis that it is 0. */
    record Difference(Interval interval, double pValue) {
        static final Difference UNKNOWN = new Difference(Interval.UNKNOWN, Double.NaN);
    }

    static Quantity of(MetricInfo info) {
        return new Quantity(info, row -> row.metrics().get(info.name()));
    }

    static Quantity scoreOf(Manifest manifest, int variant) {
        String name = manifest.score(variant).name();
        MetricInfo info = manifest.metrics(variant).stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseGet(() -> MetricInfo.mean(
                        name, manifest.higherIsBetter(variant) ? MetricInfo.Better.HIGHER : MetricInfo.Better.LOWER));
        return new Quantity(info, row -> manifest.scoreOf(variant, row));
    }

    /** Returns the name for an axis or a table. */
    String title() {
        String name = switch (info.name()) {
            case "accumulated_reward" -> "Accumulated reward";
            case "discounted_return" -> "Discounted return";
            default -> info.name();
        };
        return name + (info.higherIsBetter() ? "" : " (lower is better)");
    }

    String heading() {
        return info.name().matches("accumulated_reward|discounted_return")
                ? info.name().replace('_', ' ')
                : info.name();
    }

    /** Says how the episodes are summarised. */
    String meaning() {
        return switch (info.kind()) {
            case RATE -> "the rate over the episodes";
            case MEAN -> "the mean over the episodes";
            case CVAR ->
                "the mean of the worst "
                        + Scalars.format(BigDecimal.valueOf(info.level())
                                .scaleByPowerOfTen(2)
                                .doubleValue()) + " % of the episodes (CVaR)";
        };
    }

    boolean isIn(@Nullable Row row) {
        return row != null && !row.failed() && Double.isFinite(value.applyAsDouble(row));
    }

    Interval estimate(Collection<Row> rows) {
        double[] values = values(rows.stream().filter(this::isIn).toList());
        return switch (info.kind()) {
            case MEAN -> Interval.ofMean(values);
            case RATE ->
                Interval.of(Rates.wilson(
                        (int) Arrays.stream(values).filter(event -> event != 0).count(), values.length));
            case CVAR -> Interval.of(oriented(tail(values).estimate()));
        };
    }

    /** Returns the first variant's value minus the second's, over the episodes in which both have a value. */
    Difference difference(Map<Integer, Row> first, Map<Integer, Row> second) {
        List<Row> paired = first.values().stream()
                .filter(row -> isIn(row) && isIn(second.get(row.episode())))
                .toList();
        if (paired.isEmpty()) {
            return Difference.UNKNOWN;
        }
        double[] own = values(paired);
        double[] theirs = values(paired.stream()
                .map(row -> requireNonNull(second.get(row.episode())))
                .toList());
        return switch (info.kind()) {
            case MEAN -> tested(Interval.ofDifference(own, theirs), own.length - 1);
            case RATE -> ofRates(own, theirs);
            case CVAR -> {
                TailMean tail = tail(own);
                yield tested(Interval.of(oriented(tail.minus(tail(theirs)))), tail.degreesOfFreedom());
            }
        };
    }

    private static Difference tested(Interval difference, int degreesOfFreedom) {
        return new Difference(
                difference, PValues.ofDifference(difference.mean(), difference.standardError(), degreesOfFreedom));
    }

    private static Difference ofRates(double[] own, double[] theirs) {
        int onlyOwn = (int)
                IntStream.range(0, own.length).filter(i -> own[i] > theirs[i]).count();
        int onlyTheirs = (int)
                IntStream.range(0, own.length).filter(i -> own[i] < theirs[i]).count();
        return new Difference(
                Interval.of(Rates.pairedDifference(onlyOwn, onlyTheirs, own.length)),
                Rates.pairedPValue(onlyOwn, onlyTheirs));
    }

    private double[] values(List<Row> rows) {
        return rows.stream().mapToDouble(value).toArray();
    }

    /** Where lower is better, the worst episodes are the lowest of the negated values. */
    private TailMean tail(double[] values) {
        return new TailMean(
                info.higherIsBetter()
                        ? values
                        : Arrays.stream(values).map(x -> -x).toArray(),
                info.level());
    }

    private Estimate oriented(Estimate ofTail) {
        return info.higherIsBetter() ? ofTail : ofTail.negated();
    }
}
