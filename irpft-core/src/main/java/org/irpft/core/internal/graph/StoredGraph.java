package org.irpft.core.internal.graph;

import java.util.Map;
import java.util.TreeMap;

/**
 * A graph apart from its planner. It holds no state of the problem. Immutable.
 *
 * @param updates the belief updates that went into it, over so many episodes
 */
public record StoredGraph(
        Fingerprint fingerprint,
        Map<String, String> notes,
        long episodes,
        long updates,
        double novelty,
        double noise,
        Map<Long, StoredCell> cells) {
    public StoredGraph withNotes(Map<String, String> others) {
        return new StoredGraph(fingerprint, new TreeMap<>(others), episodes, updates, novelty, noise, cells);
    }

    public int size() {
        return cells.size();
    }
}
