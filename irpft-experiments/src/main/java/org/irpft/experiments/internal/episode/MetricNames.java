package org.irpft.experiments.internal.episode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.irpft.api.Metric;
import org.irpft.experiments.internal.io.Names;

/** Keeps the names of metrics apart from each other and from the columns of the results. */
final class MetricNames {
    /** The columns of {@code episodes.csv} and {@code summary.csv} that every study may have. */
    private static final List<String> RESERVED = Stream.concat(
                    Stream.of(
                            "problem",
                            "planner",
                            "episode",
                            "steps",
                            "outcome",
                            "accumulated_reward",
                            "discounted_return",
                            "plan_seconds",
                            "simulations",
                            "reused_simulations",
                            "belief_updates",
                            "reused_weight",
                            "depletions",
                            "episodes",
                            "failed",
                            "seconds_per_step",
                            "belief_updates_per_step",
                            "simulations_per_step",
                            "score_difference",
                            "speedup",
                            "update_saving",
                            "set_up_seconds",
                            "score_value",
                            "p_value",
                            "p_corrected"),
                    Metrics.BUILT_IN.stream())
            .toList();

    /** The endings with which {@code summary.csv} names the columns of a measure. */
    private static final List<String> ENDINGS =
            List.of("", "_se", "_ci95", "_lower", "_upper", "_episodes", "_difference");

    private MetricNames() {}

    /** Returns the names, or throws an {@link IllegalArgumentException} that names the first collision. */
    static List<String> requireFree(List<? extends Metric<?, ?, ?>> metrics) {
        List<String> earlier = new ArrayList<>();
        for (Metric<?, ?, ?> metric : metrics) {
            String name = metric.info().name();
            for (String column : RESERVED) {
                if (collide(name, column) && !(metric instanceof MetricProviders.RecordedColumn)) {
                    throw new IllegalArgumentException("the metric " + name + " collides with the column " + column
                            + " of the results; give the metric another name");
                }
            }
            for (String other : earlier) {
                if (collide(name, other)) {
                    throw new IllegalArgumentException("the metrics " + other + " and " + name
                            + " would share a column of the results; rename or remove one of them");
                }
            }
            earlier.add(name);
        }
        return earlier;
    }

    private static boolean collide(String first, String second) {
        return ENDINGS.stream()
                .anyMatch(ending -> Names.same(first, second + ending) || Names.same(first + ending, second));
    }
}
