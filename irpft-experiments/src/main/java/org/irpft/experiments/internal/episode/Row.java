package org.irpft.experiments.internal.episode;

import java.io.Serializable;
import org.irpft.api.spi.Score;

/** One episode's line of the results. A failed episode has NaN for its scores. */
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
        Vitals vitals)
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
}
