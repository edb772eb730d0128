package org.irpft.offline.internal.providers;

import java.util.List;
import java.util.Locale;
import org.irpft.api.Objective;

/** The solver plans for an infinite horizon. This class says so if a study's episodes are too short for that to be a good match. */
final class StepLimit {
    /** The share of the total discounted weight that may lie past the end of an episode without a warning. */
    private static final double NEGLIGIBLE_TAIL = 0.05;

    private StepLimit() {}

    static List<String> warnings(Objective<?, ?, ?> objective) {
        double discount = objective.problem().discount();
        int steps = objective.steps().orElse(Integer.MAX_VALUE);
        double tail = Math.pow(discount, steps);
        if (tail <= NEGLIGIBLE_TAIL) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "the solver plans for an infinite horizon, but an episode is cut off after %d steps, where the discount is still"
                        + " %.2g. Its policy need not be the best for so short an episode, and its return can be below"
                        + " its lower bound; steps: %.0f makes the difference small",
                steps,
                tail,
                Math.ceil(Math.log(NEGLIGIBLE_TAIL / 5) / Math.log(discount))));
    }
}
