package org.irpft.baselines.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.irpft.core.toolkit.TreeView;

/** A node of a baseline's tree, as {@code inspect} needs it. Actions and what is observed after them take turns. */
public interface InspectableNode {
    /** Nodes below this many levels are left out, so that a copy costs little stack. */
    int DEEPEST = 60;

    List<? extends InspectableNode> branches();

    /** The simulations, scenarios or trials that came here. */
    long visits();

    TreeView view(List<TreeView> children, int omitted);

    /** The root's actions, with about this many of the most visited nodes under them. */
    static List<TreeView> copy(InspectableNode root, int nodes) {
        return copy(root, root, nodes);
    }

    /** The same, where the favourite is opened before other nodes with as many visits. */
    static List<TreeView> copy(InspectableNode root, InspectableNode favourite, int nodes) {
        Set<InspectableNode> opened = Collections.newSetFromMap(new IdentityHashMap<>());
        PriorityQueue<InspectableNode> waiting =
                new PriorityQueue<>(Comparator.<InspectableNode>comparingLong(node -> -node.visits())
                        .thenComparing(node -> !node.equals(favourite)));
        waiting.add(root);
        for (int shown = 0; shown < nodes && !waiting.isEmpty(); ) {
            InspectableNode node = waiting.remove();
            opened.add(node);
            waiting.addAll(node.branches());
            shown += node.branches().size();
        }
        return copyBranches(root, opened, 0);
    }

    private static List<TreeView> copyBranches(InspectableNode node, Set<InspectableNode> opened, int depth) {
        return node.branches().stream()
                .map(branch -> opened.contains(branch) && depth < DEEPEST
                        ? branch.view(copyBranches(branch, opened, depth + 1), 0)
                        : branch.view(List.of(), branch.branches().size()))
                .toList();
    }
}
