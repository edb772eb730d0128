package org.irpft.baselines.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.irpft.core.toolkit.TreeView;

/** A node of a baseline's tree, in the form that {@code irpft inspect} needs. Action nodes and belief nodes alternate. */
public interface InspectableNode {
    /** Nodes below this many levels are left out, so that copying cannot overflow the stack. */
    int DEEPEST = 60;

    List<? extends InspectableNode> branches();

    /** Returns the number of simulations, scenarios or trials that reached this node. */
    long visits();

    TreeView view(List<TreeView> children, int omitted);

    /** Copies the root's actions, with about {@code nodes} of the most visited nodes under them. */
    static List<TreeView> copy(InspectableNode root, int nodes) {
        return copy(root, root, nodes);
    }

    /** Copies the tree, and shows the children of the favourite before those of other nodes with as many visits. */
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
