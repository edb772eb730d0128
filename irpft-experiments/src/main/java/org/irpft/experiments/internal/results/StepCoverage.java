package org.irpft.experiments.internal.results;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.irpft.experiments.internal.episode.Row;

/** Tracks which steps of each episode have been read, in whatever order they come. */
final class StepCoverage {
    private record Episode(int variant, int number) {}

    private final Map<Episode, BitSet> incomplete = new HashMap<>();
    private final EpisodeSet complete = new EpisodeSet();

    /** Notes a step, and returns whether it is new. */
    boolean add(int variant, Row row, int step) {
        if (complete.contains(variant, row.episode())) {
            return false;
        }
        Episode episode = new Episode(variant, row.episode());
        BitSet seen = incomplete.computeIfAbsent(episode, unused -> new BitSet());
        boolean isNew = !seen.get(step);
        seen.set(step);
        if (seen.length() == row.steps() && seen.cardinality() == row.steps()) {
            incomplete.remove(episode);
            complete.add(variant, row.episode());
        }
        return isNew;
    }

    /** Returns the episodes that have all their steps. */
    EpisodeSet complete() {
        return complete;
    }
}
