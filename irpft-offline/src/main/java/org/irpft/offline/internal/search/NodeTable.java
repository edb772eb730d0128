package org.irpft.offline.internal.search;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.irpft.offline.internal.model.SparseBelief;

/**
 * Merges the beliefs that agree in their leading digits, so that the search is over a graph and not a tree. A merge cannot
 * make a bound invalid, because bounds pass from a node to a belief only by interpolation and by inner products.
 */
final class NodeTable {
    private record Key(int visible, long hash) {
        // Written out, because the generated methods of a record are slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && key.visible == visible && key.hash == hash;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(hash) + visible;
        }
    }

    private final Map<Key, BeliefNode> nodes = new ConcurrentHashMap<>();

    /** Returns the node of a normalised belief, and makes it if there is none. */
    BeliefNode nodeOf(SparseBelief belief, Function<SparseBelief, BeliefNode> maker) {
        Key key = new Key(belief.visible, belief.roundedHash());
        BeliefNode node = nodes.get(key);
        if (node == null) {
            node = maker.apply(belief);
            BeliefNode rival = nodes.putIfAbsent(key, node);
            return rival == null ? node : rival;
        }
        return node;
    }

    Collection<BeliefNode> nodes() {
        return nodes.values();
    }
}
