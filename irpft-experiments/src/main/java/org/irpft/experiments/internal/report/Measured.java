package org.irpft.experiments.internal.report;

import java.util.Map;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Results;

/**
 * A variant's score or one of its metrics.
 *
 * @param episodes the number of episodes that have a value
 * @param difference the variant's value minus the baseline's; unknown for the baseline
 */
record Measured(Quantity quantity, int episodes, Interval value, Quantity.Difference difference) {

    static Measured of(Quantity quantity, Results results, int variant, int baseline) {
        Map<Integer, Row> rows = results.of(variant);
        return new Measured(
                quantity,
                (int) rows.values().stream().filter(quantity::isIn).count(),
                quantity.estimate(rows.values()),
                variant == baseline ? Quantity.Difference.UNKNOWN : quantity.difference(rows, results.of(baseline)));
    }

    String name() {
        return quantity.info().name();
    }
}
