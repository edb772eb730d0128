package org.irpft.experiments.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports the time spent on set-up, which is not part of any planner's time. */
final class SetUpCost {
    private static final int MOST_NAMED = 3;

    private SetUpCost() {}

    static List<String> lines(SummaryTables tables) {
        return Stream.of(
                        line(tables, "Set-up before the first episode", VariantDiagnostics::setUpSeconds),
                        line(
                                tables,
                                "Set-up of the problems drawn for single episodes",
                                VariantDiagnostics::episodeSetUpSeconds))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> line(
            SummaryTables tables, String subject, ToDoubleFunction<VariantDiagnostics> cost) {
        ToDoubleFunction<Summary> seconds = summary -> cost.applyAsDouble(summary.diagnostics());
        List<Summary> slowestFirst = tables.summaries().stream()
                .filter(summary -> seconds.applyAsDouble(summary) > 0)
                .sorted(Comparator.comparingDouble(seconds).reversed())
                .toList();
        if (slowestFirst.isEmpty()) {
            return Optional.empty();
        }
        String shares = slowestFirst.stream()
                .limit(MOST_NAMED)
                .map(summary -> Digits.significant(seconds.applyAsDouble(summary), 2) + " s for "
                        + tables.manifest().describe(summary.variant()))
                .collect(Collectors.joining("; ", " (", slowestFirst.size() > MOST_NAMED ? "; ...)" : ")"));
        return Optional.of(subject + " took "
                + Digits.significant(slowestFirst.stream().mapToDouble(seconds).sum(), 2) + " s"
                + (tables.summaries().size() > 1 ? shares : "") + ", and is not counted as planning time.");
    }
}
