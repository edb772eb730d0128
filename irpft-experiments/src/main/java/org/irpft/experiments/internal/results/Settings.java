package org.irpft.experiments.internal.results;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Brings a variant's settings, as any release wrote them, to one form in which they can be compared. */
final class Settings {
    /** The keys that an earlier release lacked, each with the value that gives the behaviour of that release. */
    private static final Map<String, String> ADDED = Map.ofEntries(
            Map.entry("filter.rejuvenate", "false"),
            Map.entry("planner.finite-horizon", "false"),
            Map.entry("planner.fresh-first", "true"),
            Map.entry("planner.effective-visits", "false"),
            Map.entry("planner.merge-observations", "false"),
            Map.entry("planner.updates", "none"),
            Map.entry("planner.leaf.key", "none"),
            Map.entry("record-steps", "false"),
            Map.entry("hide", "[]"),
            Map.entry("planner.observation-bin", "none"),
            Map.entry("problem.legal-moves-only", "false"),
            Map.entry("observe-first", "false"),
            Map.entry("metrics", "[]"),
            Map.entry("planner.threads", "1"),
            Map.entry("planner.selection", "ucb"),
            Map.entry("planner.proposal", "sample"),
            Map.entry("planner.backup", "mean"),
            Map.entry("planner.bounds", "none"),
            Map.entry("planner.belief", "none"));

    private Settings() {}

    /** Returns the first key whose values differ. */
    static Optional<String> difference(Map<String, String> first, Map<String, String> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .filter(key -> !valueOf(first, key).equals(valueOf(second, key)))
                .findFirst();
    }

    static String valueOf(Map<String, String> settings, String key) {
        return settings.getOrDefault(key, ADDED.getOrDefault(key, "not set"));
    }
}
