package org.irpft.experiments.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.episode.DecisionTimes;

/** The warnings about planners: those that they raised in their episodes, and overruns of their time limits. */
final class PlannerWarnings {
    private static final int MOST_NAMED = 3;

    /** A decision overruns if it ends more than 10 % and more than 2 ms after the limit. */
    private static final double OVERRUN_FRACTION = 0.1;

    private static final double OVERRUN_SECONDS = 0.002;

    private static final String OVERRUN_ADVICE =
            " Planners that overrun by different amounts are not compared at equal time."
                    + " Use a quiet machine and fewer --threads, give the JVM more memory or a collector with short pauses"
                    + " (IRPFT_OPTS='-Xmx4g -XX:+UseZGC'), make one simulation cheaper, or raise seconds";

    private PlannerWarnings() {}

    /** Returns one line for each kind of warning: the text of the first variant that has it, and the names of the others. */
    static List<String> lines(SummaryTables tables) {
        Map<String, String> firstTexts = new LinkedHashMap<>();
        Map<String, List<String>> others = new HashMap<>();
        for (Summary summary : tables.summaries()) {
            String name = tables.manifest().describe(summary.variant());
            Map<String, String> byKind = new LinkedHashMap<>();
            overrun(tables, summary).ifPresent(text -> byKind.put("overrun", text));
            summary.diagnostics()
                    .warnings()
                    .forEach((kind, warning) -> byKind.put(
                            kind,
                            warning.text() + " (in " + warning.episodes() + " of " + summary.episodes()
                                    + " episodes)"));
            byKind.forEach((kind, text) -> {
                if (firstTexts.putIfAbsent(kind, name + ": " + text) != null) {
                    others.computeIfAbsent(kind, unused -> new ArrayList<>()).add(name);
                }
            });
        }
        return firstTexts.entrySet().stream()
                .map(first -> first.getValue() + likewise(others.getOrDefault(first.getKey(), List.of())))
                .toList();
    }

    private static String likewise(List<String> names) {
        return names.isEmpty()
                ? ""
                : ". Likewise " + String.join("; ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
                        + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** Warns if more than 1 % of the decisions overran the planner's key {@code seconds}. */
    private static Optional<String> overrun(SummaryTables tables, Summary summary) {
        DecisionTimes times = summary.diagnostics().decisionTimes();
        return tables.setting(summary, "planner.seconds")
                .flatMap(Scalars::number)
                .map(BigDecimal::doubleValue)
                .flatMap(limit -> {
                    long late = times.countOver(limit + Math.max(OVERRUN_FRACTION * limit, OVERRUN_SECONDS));
                    return 100 * late <= times.total()
                            ? Optional.empty()
                            : Optional.of(late + " of " + times.total() + " decisions overran the limit of "
                                    + millis(limit) + " by more than 10 % and 2 ms. The 99th percentile is "
                                    + millis(times.percentile(99)) + ", and the slowest decision took "
                                    + millis(times.percentile(100)) + "." + OVERRUN_ADVICE);
                });
    }

    private static String millis(double seconds) {
        return Digits.significant(1000 * seconds, 3) + " ms";
    }
}
