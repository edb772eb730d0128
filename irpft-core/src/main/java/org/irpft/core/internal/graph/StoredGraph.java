package org.irpft.core.internal.graph;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An immutable copy of a graph, without its planner. It holds no state of the problem.
 *
 * @param updates the belief updates that were made in all its episodes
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

    /** Keeps the cells with the given keys, and the most visited of the other cells. */
    public StoredGraph prunedTo(int mostOthers, Set<Long> keptKeys) {
        Map<Long, StoredCell> dropped = cells.values().stream()
                .filter(cell -> !keptKeys.contains(cell.key()))
                .sorted(Comparator.comparingLong(StoredCell::visits).reversed().thenComparingLong(StoredCell::key))
                .skip(mostOthers)
                .collect(Collectors.toMap(StoredCell::key, cell -> cell));
        if (dropped.isEmpty()) {
            return this;
        }
        Map<Long, StoredCell> kept = cells.values().stream()
                .filter(cell -> !dropped.containsKey(cell.key()))
                .collect(Collectors.toMap(StoredCell::key, cell -> cell.without(dropped)));
        return new StoredGraph(fingerprint, notes, episodes, updates, novelty, noise, kept);
    }
}
