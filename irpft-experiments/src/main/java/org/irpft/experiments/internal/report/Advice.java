package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.irpft.core.internal.Warnings;
import org.irpft.experiments.internal.config.Scalars;

/** What the figures of a study say about its settings, and what to change. A healthy study gets none. */
record Advice(SummaryTables tables) {
    private static final int MOST_NAMED = 3;

    List<String> lines() {
        return Stream.of(
                        about(summary -> Warnings.ofCollapse(
                                "the search's",
                                summary.searchCollapsed().mean(),
                                summary.searchEffective().mean(),
                                "search.particles")),
                        about(summary -> Warnings.ofCollapse(
                                "the filter's",
                                summary.filterCollapsed().mean(),
                                summary.filterEffective().mean(),
                                "filter.particles")),
                        about(summary -> tables.setting(summary, "filter.particles")
                                .flatMap(Scalars::number)
                                .flatMap(particles -> Warnings.ofSameness(summary.distinct(), particles.intValue()))),
                        about(
                                summary -> tables.setting(summary, "planner.min-visits")
                                        .filter(visits -> tables.reusedNothing(summary))
                                        .map(
                                                visits ->
                                                        "nothing was reused, so it planned as pft-dpw does. A subtree needs more than min-visits ("
                                                                + visits
                                                                + ") visits two levels under the root: lower min-visits, narrow the widenings, or raise simulations")))
                .flatMap(Optional::stream)
                .toList();
    }

    /** One line for a kind of trouble: that of the first variant that has it, and the names of the others. */
    private Optional<String> about(Function<Summary, Optional<String>> trouble) {
        List<Summary> affected = tables.summaries().stream()
                .filter(summary -> trouble.apply(summary).isPresent())
                .toList();
        List<String> names = affected.stream()
                .map(summary -> tables.manifest().describe(summary.variant()))
                .toList();
        String others = names.size() < 2
                ? ""
                : ". Likewise " + String.join("; ", names.subList(1, Math.min(names.size(), 1 + MOST_NAMED)))
                        + (names.size() > 1 + MOST_NAMED ? "; and " + (names.size() - 1 - MOST_NAMED) + " more" : "");
        return affected.stream().findFirst().flatMap(trouble).map(text -> names.get(0) + ": " + text + others);
    }
}
