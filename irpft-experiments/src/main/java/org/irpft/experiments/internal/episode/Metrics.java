package org.irpft.experiments.internal.episode;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * An immutable map from the names of an episode's metrics to their values. Each metric is a column of
 * {@code episodes.csv}. Rows share one list of names, because a study may hold millions of rows.
 */
public final class Metrics implements Serializable {
    /** The mean effective sample size over the belief updates of the search. */
    public static final String SEARCH_EFFECTIVE_PARTICLES = "search_effective_particles";

    /** The fraction of the search's belief updates that suffered weight degeneracy. */
    public static final String SEARCH_COLLAPSED = "search_collapsed";

    /** The mean effective sample size over the updates of the agent's filter. */
    public static final String FILTER_EFFECTIVE_PARTICLES = "filter_effective_particles";

    /** The fraction of the updates of the agent's filter that suffered weight degeneracy. */
    public static final String FILTER_COLLAPSED = "filter_collapsed";

    /** The number of different values among the filter's last particles, on the axis that has the fewest. */
    public static final String DISTINCT_PARTICLES = "distinct_particles";

    /** The 99th percentile of the time that a decision took. */
    public static final String DECISION_SECONDS_P99 = "decision_seconds_p99";

    /** The time that the slowest decision took. */
    public static final String DECISION_SECONDS_MAX = "decision_seconds_max";

    /** The metrics of every study, in the order of their columns. Released columns keep their places, so add at the end. */
    public static final List<String> BUILT_IN = List.of(
            SEARCH_EFFECTIVE_PARTICLES,
            SEARCH_COLLAPSED,
            FILTER_EFFECTIVE_PARTICLES,
            FILTER_COLLAPSED,
            DISTINCT_PARTICLES,
            DECISION_SECONDS_P99,
            DECISION_SECONDS_MAX);

    public static final Metrics NONE = of(Map.of());

    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // List.copyOf gives a serializable list.
    private final List<String> names;

    private final double[] values;

    private Metrics(List<String> names, ToDoubleFunction<String> valueOf) {
        this.names = List.copyOf(names);
        values = names.stream().mapToDouble(valueOf).toArray();
    }

    public static Metrics of(Map<String, Double> values) {
        return new Metrics(List.copyOf(values.keySet()), name -> values.getOrDefault(name, Double.NaN));
    }

    public static Metrics of(List<String> names, ToDoubleFunction<String> valueOf) {
        return new Metrics(names, valueOf);
    }

    /** Returns the value of a metric, or NaN if the metric does not apply to the episode or was not recorded. */
    public double get(String name) {
        int index = names.indexOf(name);
        return index < 0 ? Double.NaN : values[index];
    }
}
