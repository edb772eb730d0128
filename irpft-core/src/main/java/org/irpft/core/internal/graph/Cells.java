package org.irpft.core.internal.graph;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.irpft.api.Pomdp;
import org.jspecify.annotations.Nullable;

/** The nodes of a graph by their keys, of bounded number, in front of those of a file that is never changed. */
final class Cells<S, A> {
    /** Bounds the memory where a few cells have very many actions. */
    private static final int ACTIONS_PER_CELL = 4;

    private final Map<Long, Node<S, A>> nodes = new HashMap<>();
    private final Map<Long, StoredCell> stored;
    private final Pomdp<S, A, ?> problem;
    private final int most;
    private @Nullable ActionCodec<A> codec;
    private long actions;

    Cells(int most, Map<Long, StoredCell> stored, Pomdp<S, A, ?> problem) {
        this.most = most;
        this.stored = stored;
        this.problem = problem;
    }

    int size() {
        return nodes.size();
    }

    void clear() {
        nodes.clear();
        actions = 0;
    }

    @Nullable
    Node<S, A> find(long key) {
        Node<S, A> node = nodes.get(key);
        StoredCell known = node == null && !stored.isEmpty() ? stored.get(key) : null;
        return known == null ? node : add(known.toNode());
    }

    Node<S, A> add(Node<S, A> node) {
        nodes.put(node.key, node);
        return node;
    }

    void countAction() {
        actions++;
    }

    /** Gives a node of the file its actions, and returns whether it lacked them. */
    boolean open(Node<S, A> node) {
        StoredCell cell = node.unread;
        if (cell == null) {
            return false;
        }
        node.unread = null;
        for (StoredCell.Action action : cell.actions()) {
            Edge<S, A> edge = node.edgeOf(codec().read(action.code()));
            node.count(edge, action.visits());
            edge.samples += action.samples();
            edge.rewards += action.rewards();
            edge.squaredRewards += action.squaredRewards();
            edge.closedWeight += action.closedWeight();
            edge.closedValue += action.closedValue();
            for (int i = 0; i < action.children().length; i++) {
                Node<S, A> child = find(action.children()[i]);
                if (child != null) {
                    edge.addOutcome(child, action.weights()[i]);
                }
            }
            actions++;
        }
        return true;
    }

    private ActionCodec<A> codec() {
        if (codec == null) {
            codec = new ActionCodec<>(problem);
        }
        return codec;
    }

    boolean isFull() {
        return nodes.size() > most || actions > (long) ACTIONS_PER_CELL * most;
    }

    /** Drops the quarter of the cells that was least recently used. Edges that led there keep their last values. */
    void evict(Node<S, A> root) {
        long[] uses =
                nodes.values().stream().mapToLong(node -> node.used).sorted().toArray();
        long oldest = uses[Math.max(uses.length / 4, uses.length - most - 1)];
        for (Iterator<Node<S, A>> all = nodes.values().iterator(); all.hasNext(); ) {
            Node<S, A> node = all.next();
            if (node.used <= oldest) {
                node.used = -1;
                all.remove();
            }
        }
        actions = 0;
        nodes.values().forEach(this::closeDropped);
        closeDropped(root);
    }

    private void closeDropped(Node<S, A> node) {
        actions += node.actions.size();
        for (int a = 0; a < node.actions.size(); a++) {
            Edge<S, A> edge = node.edge(a);
            for (int i = edge.children.size() - 1; i >= 0; i--) {
                if (edge.children.get(i).used < 0) {
                    edge.close(i);
                }
            }
        }
    }

    /** Those of the file, with what has been learnt since. */
    Map<Long, StoredCell> store() {
        Map<Long, StoredCell> all = new HashMap<>(stored);
        nodes.forEach((key, node) -> all.put(key, StoredCell.of(node, codec())));
        return all;
    }
}
