package org.irpft.experiments.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpft.api.spi.Score;
import org.irpft.core.internal.Warnings;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.study.VariantFacts;

/** Says what the results of a study show about its settings, and what to change. A healthy study gets no advice. */
record Advice(SummaryTables tables) {
    private static final int MOST_NAMED = 3;

    /** The keys by which planners give their beliefs more particles, in order of preference. */
    private static final List<String> PARTICLE_KEYS = List.of("particles", "min-particles", "scenarios");

    List<String> lines() {
        Stream<String> troubles = Stream.<Function<Summary, Optional<String>>>of(
                        this::unreliableScore,
                        this::degenerateSearch,
                        this::degenerateFilter,
                        this::impoverishedFilter,
                        this::nothingReused)
                .flatMap(this::linesAbout);
        return troubles.toList();
    }

    private Optional<String> unreliableScore(Summary summary) {
        boolean scoresEntropy =
                tables.manifest().score(summary.variant()).builtIn().equals(Optional.of(Score.ACCUMULATED_REWARD))
                        && tables.setting(summary, "reward.estimator.type")
                                .filter(name -> !name.equals("exact"))
                                .isPresent()
                        && (number(summary, "reward.entropy-weight") != 0
                                || number(summary, "reward.information-gain") != 0);
        // Only a filter with particles has an effective sample size.
        if (!scoresEntropy || !summary.filterEffective().isKnown()) {
            return Optional.empty();
        }
        return Warnings.ofEntropy(
                "the score itself",
                new Warnings.FilterStatistics(
                        (int) number(summary, "filter.particles"),
                        fact(summary, VariantFacts.DIMENSIONS)
                                .flatMap(Scalars::number)
                                .map(BigDecimal::intValue)
                                .orElse(0),
                        summary.filterCollapsed().mean(),
                        summary.filterEffective().mean(),
                        summary.distinct()));
    }

    private Optional<String> degenerateSearch(Summary summary) {
        String key = PARTICLE_KEYS.stream()
                .filter(own -> tables.setting(summary, "planner." + own).isPresent())
                .findFirst()
                .map(own -> "search." + own + " (or " + own + " in the planner's own entry, if it is set there)")
                .orElseGet(() -> budgetKey(summary)
                        + (tables.setting(summary, "planner.observation-widening.k")
                                        .isPresent()
                                ? ", lower observation-widening.k"
                                : ""));
        return Warnings.ofCollapse(
                "the search's",
                summary.searchCollapsed().mean(),
                summary.searchEffective().mean(),
                key);
    }

    private Optional<String> degenerateFilter(Summary summary) {
        return Warnings.ofCollapse(
                "the filter's",
                summary.filterCollapsed().mean(),
                summary.filterEffective().mean(),
                "filter.particles");
    }

    private Optional<String> impoverishedFilter(Summary summary) {
        boolean switchedOn = tables.setting(summary, "filter.rejuvenate")
                .filter("true"::equals)
                .isPresent();
        Warnings.Rejuvenating rejuvenating = fact(summary, VariantFacts.REJUVENATION)
                .map(offered -> Warnings.Rejuvenating.of(Boolean.parseBoolean(offered), switchedOn))
                .orElse(switchedOn ? Warnings.Rejuvenating.ON : Warnings.Rejuvenating.UNKNOWN);
        return Warnings.ofImpoverishment(summary.distinct(), (int) number(summary, "filter.particles"), rejuvenating);
    }

    private Optional<String> nothingReused(Summary summary) {
        int minVisits = (int) number(summary, "planner.min-visits");
        return tables.reusedNothing(summary)
                ? Optional.of(
                        "nothing was reused, so it planned as pft-dpw does. A subtree is reused only if it starts two levels below the root and has more than min-visits ("
                                + minVisits + ") visits: "
                                + (number(summary, "planner.depth") < 2
                                        ? "raise depth"
                                        : (minVisits > 0 ? "lower min-visits, " : "")
                                                + "narrow the widenings, or raise " + budgetKey(summary)))
                : Optional.empty();
    }

    /** Returns the keys that limit this variant's search. */
    private String budgetKey(Summary summary) {
        String limits = Stream.of("simulations", "updates", "seconds")
                .filter(key -> number(summary, "planner." + key) > 0)
                .collect(Collectors.joining(" and "));
        return limits.isEmpty() ? "simulations" : limits;
    }

    /** Returns a numeric setting, or 0 if the variant has none. */
    private double number(Summary summary, String key) {
        return tables.setting(summary, key)
                .flatMap(Scalars::number)
                .map(BigDecimal::doubleValue)
                .orElse(0.0);
    }

    private Optional<String> fact(Summary summary, String name) {
        return Optional.ofNullable(
                tables.manifest().variants().get(summary.variant()).facts().get(name));
    }

    /** Returns a line for each remedy of a trouble. The line has the figures of the first variant, and names the others. */
    private Stream<String> linesAbout(Function<Summary, Optional<String>> trouble) {
        Map<String, List<Summary>> byRemedy = new LinkedHashMap<>();
        tables.summaries()
                .forEach(summary -> trouble.apply(summary)
                        .ifPresent(text -> byRemedy.computeIfAbsent(
                                        text.replaceAll("\\d[\\d.e+]*", ""), unused -> new ArrayList<>())
                                .add(summary)));
        return byRemedy.values().stream().map(affected -> {
            List<String> names = affected.stream()
                    .map(summary -> tables.manifest().describe(summary.variant()))
                    .toList();
            String others = names.size() < 2
                    ? ""
                    : ". Likewise " + String.join("; ", names.subList(1, Math.min(names.size(), 1 + MOST_NAMED)))
                            + (names.size() > 1 + MOST_NAMED
                                    ? "; and " + (names.size() - 1 - MOST_NAMED) + " more"
                                    : "");
            return names.get(0) + ": " + trouble.apply(affected.get(0)).orElseThrow() + others;
        });
    }
}
