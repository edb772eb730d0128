package org.irpft.offline.internal.bounds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;

/** Operations on the graph that α-vectors form with their successors. */
public final class Plans {
    private static final int MOST_PAIRS = 100_000;

    private Plans() {}

    /**
     * Returns the given vectors, followed by all that their plans lead to. Each dominated vector is replaced, also among the
     * successors. A policy that takes the action of the best vector in such a closed set earns at least that vector's value.
     */
    public static List<AlphaVector> closure(Collection<AlphaVector> roots) {
        IdentityHashMap<AlphaVector, Boolean> seen = new IdentityHashMap<>();
        List<AlphaVector> all = new ArrayList<>();
        for (AlphaVector root : roots) {
            if (seen.put(root.current(), true) == null) {
                all.add(root.current());
            }
        }
        for (int next = 0; next < all.size(); next++) {
            AlphaVector[] successors = all.get(next).successors;
            for (int branch = 0; branch < successors.length; branch++) {
                successors[branch] = successors[branch].current();
                if ((branch == 0 || successors[branch] != successors[branch - 1])
                        && seen.put(successors[branch], true) == null) {
                    all.add(successors[branch]);
                }
            }
        }
        return all;
    }

    /** Marks each vector that another is nowhere below, unless there are so many that comparing all pairs would be slow. */
    public static void markDominated(VectorSet set) {
        List<AlphaVector> others = set.vectors();
        if ((long) others.size() * others.size() > MOST_PAIRS) {
            return;
        }
        for (AlphaVector vector : others) {
            for (int place = others.size() - 1; place >= 0 && vector.dominator == null; place--) {
                AlphaVector other = others.get(place);
                if (other != vector && other.dominator == null && other.dominates(vector)) {
                    vector.dominator = other;
                }
            }
        }
    }

    /** Returns the place of each vector in a list. */
    public static IdentityHashMap<AlphaVector, Integer> places(List<AlphaVector> vectors) {
        IdentityHashMap<AlphaVector, Integer> places = new IdentityHashMap<>(vectors.size());
        vectors.forEach(vector -> places.put(vector, places.size()));
        return places;
    }

    /** Copies a closed set, so that a search can mark and replace vectors without affecting the original. The values are shared. */
    public static List<AlphaVector> copy(List<AlphaVector> closed) {
        IdentityHashMap<AlphaVector, Integer> places = places(closed);
        List<AlphaVector> copies = new ArrayList<>(closed.size());
        closed.forEach(vector -> copies.add(new AlphaVector(vector.visible, vector.action, vector.values)));
        for (int place = 0; place < closed.size(); place++) {
            AlphaVector[] successors = closed.get(place).successors.clone();
            for (int branch = 0; branch < successors.length; branch++) {
                successors[branch] = copies.get(requireNonNull(places.get(successors[branch])));
            }
            copies.get(place).successors = successors;
        }
        return copies;
    }
}
