package org.irpft.experiments.internal.episode;

import java.io.Serializable;
import java.util.List;
import org.irpft.api.spi.Score;

/** One episode's row of {@code episodes.csv}. A failed episode has NaN for its scores, and no metrics. */
public record Row(
        int episode,
        int steps,
        Outcome outcome,
        double accumulatedReward,
        double discountedReturn,
        double planSeconds,
        long simulations,
        long reusedSimulations,
        long beliefUpdates,
        double reusedWeight,
        int depletions,
        Metrics metrics)
        implements Serializable {
    /** Why an episode ended. */
    public enum Outcome {
        TERMINAL,
        STEP_LIMIT,
        FAILED
    }

    public boolean failed() {
        return outcome == Outcome.FAILED;
    }

    public double score(Score kind) {
        return kind == Score.ACCUMULATED_REWARD ? accumulatedReward : discountedReturn;
    }

    /** Returns this row with exactly the named metrics, and shares the list of names. */
    public Row withMetricsNamed(List<String> names) {
        return new Row(
                episode,
                steps,
                outcome,
                accumulatedReward,
                discountedReturn,
                planSeconds,
                simulations,
                reusedSimulations,
                beliefUpdates,
                reusedWeight,
                depletions,
                Metrics.of(names, metrics::get));
    }
}
