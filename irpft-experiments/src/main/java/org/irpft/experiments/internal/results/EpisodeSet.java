package org.irpft.experiments.internal.results;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A set of episodes of a study, in one bit for each. */
final class EpisodeSet {
    private final Map<Integer, BitSet> byVariant = new HashMap<>();

    /** Adds an episode, and returns whether it is new. */
    boolean add(int variant, int episode) {
        BitSet episodes = byVariant.computeIfAbsent(variant, unused -> new BitSet());
        boolean isNew = !episodes.get(episode);
        episodes.set(episode);
        return isNew;
    }

    boolean contains(int variant, int episode) {
        BitSet episodes = byVariant.get(variant);
        return episodes != null && episode >= 0 && episodes.get(episode);
    }

    int count(int variant) {
        BitSet episodes = byVariant.get(variant);
        return episodes == null ? 0 : episodes.cardinality();
    }
}
