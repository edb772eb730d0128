package org.irpft.experiments.internal.results;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Brings a variant's settings, as any release wrote them, to one form in which they can be compared. */
final class Settings {
    /** Keys that format version 1 lacks, with the value that gives its behaviour. */
    private static final Map<String, String> ADDED = Map.of(
            "filter.rejuvenate",
            "false",
            "planner.finite-horizon",
            "false",
            "planner.fresh-first",
            "true",
            "planner.revisit-by-weight",
            "false");

    private Settings() {}

    /** The first key on which the two differ. */
    static Optional<String> difference(Map<String, String> first, Map<String, String> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .filter(key -> !valueOf(first, key).equals(valueOf(second, key)))
                .findFirst();
    }

    static String valueOf(Map<String, String> settings, String key) {
        return settings.getOrDefault(key, ADDED.getOrDefault(key, "not set"));
    }
}
