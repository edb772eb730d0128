package org.irpft.core.internal.tree;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.irpft.api.internal.Text;
import org.irpft.core.toolkit.TreeView;

/** Copies the most visited part of a search tree, for {@code inspect}. */
public final class TreeCopier<A, C extends DecisionNode<A, C>> {
    private static final int DEEPEST = 40;

    /** Makes the copy of a belief node, given the copies of the node's actions and the number of actions left out. */
    @FunctionalInterface
    public interface Describer<A, C> {
        TreeView describe(ActionNode<A, C> parent, C node, List<TreeView> actions, int omitted);
    }

    private final Describer<A, C> describer;
    private final Set<DecisionNode<A, C>> opened = Collections.newSetFromMap(new IdentityHashMap<>());

    private TreeCopier(Describer<A, C> describer) {
        this.describer = describer;
    }

    public static <A, C extends DecisionNode<A, C>> List<TreeView> copy(
            DecisionNode<A, C> root, int nodes, Describer<A, C> describer) {
        TreeCopier<A, C> copier = new TreeCopier<>(describer);
        PriorityQueue<DecisionNode<A, C>> waiting =
                new PriorityQueue<>(Comparator.comparingLong(node -> -node.selections));
        waiting.add(root);
        for (int shown = 0; shown < nodes && !waiting.isEmpty(); ) {
            DecisionNode<A, C> node = waiting.remove();
            copier.opened.add(node);
            for (ActionNode<A, C> action : node.actions) {
                shown += 1 + action.children.size();
                waiting.addAll(action.children);
            }
        }
        return copier.actionsOf(root, 0);
    }

    private List<TreeView> actionsOf(DecisionNode<A, C> node, int depth) {
        return node.actions.stream()
                .map(action -> new TreeView(
                        Text.show(action.action),
                        action.visits,
                        action.value,
                        null,
                        false,
                        null,
                        action.children.stream()
                                .map(child -> describe(action, child, depth))
                                .toList(),
                        0))
                .toList();
    }

    private TreeView describe(ActionNode<A, C> parent, C node, int depth) {
        return opened.contains(node) && depth < DEEPEST
                ? describer.describe(parent, node, actionsOf(node, depth + 1), 0)
                : describer.describe(parent, node, List.of(), node.actions.size());
    }
}
