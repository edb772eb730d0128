package org.irpft.experiments.internal.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.irpft.experiments.internal.episode.DecisionTimes;
import org.irpft.experiments.internal.results.Diagnostics;
import org.irpft.experiments.internal.results.Results;

/** The diagnostics of one variant, added up over its finished episodes. */
final class VariantDiagnostics {
    /** A planner may word every warning differently, and the report must stay short. */
    private static final int MOST_KINDS = 20;

    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d[\\d.,]*([eE][-+]?\\d+)?");

    /** The first text of a kind of warning, and the number of episodes that raised this kind. */
    record Warning(String text, int episodes) {}

    private final DecisionTimes decisionTimes = new DecisionTimes();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private double setUpSeconds = Double.NaN;
    private double episodeSetUpSeconds;

    /** Returns the diagnostics of each variant. They are empty for episodes of formats 1 and 2. */
    static List<VariantDiagnostics> of(Results results) {
        List<VariantDiagnostics> variants = Stream.generate(VariantDiagnostics::new)
                .limit(results.manifest().variants().size())
                .toList();
        results.forEachDiagnostics(episode -> variants.get(episode.variant()).add(episode));
        return variants;
    }

    private void add(Diagnostics episode) {
        episode.decisionNanos().forEach(decisionTimes::add);
        setUpSeconds =
                Double.isNaN(setUpSeconds) ? episode.setUpSeconds() : Math.max(setUpSeconds, episode.setUpSeconds());
        episodeSetUpSeconds += episode.episodeSetUpSeconds();
        Set<String> counted = new HashSet<>();
        for (String text : episode.warnings()) {
            String kind = NUMBER.matcher(text).replaceAll("#");
            if (counted.add(kind) && (warnings.size() < MOST_KINDS || warnings.containsKey(kind))) {
                warnings.merge(
                        kind, new Warning(text, 1), (first, next) -> new Warning(first.text, first.episodes + 1));
            }
        }
    }

    DecisionTimes decisionTimes() {
        return decisionTimes;
    }

    /** Returns the warnings by kind. Warnings that differ only in their numbers are of one kind. */
    Map<String, Warning> warnings() {
        return warnings;
    }

    /** Returns the longest one-off set-up of any process that played episodes, or NaN if none was stored. */
    double setUpSeconds() {
        return setUpSeconds;
    }

    /** Returns the total set-up of the problems that were drawn for single episodes. */
    double episodeSetUpSeconds() {
        return episodeSetUpSeconds;
    }
}
