package org.irpft.core.internal.reuse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Simulator;

/**
 * Extends every trajectory of a reused subtree to the current horizon, and recomputes the subtree's
 * statistics. This is Algorithm 4 of the IR-PFT paper.
 */
final class HorizonFiller {
    private HorizonFiller() {}

    static <S, A, O> void fill(
            ReusableNode<S, A, O> top,
            int extraSteps,
            Leaf<S, A> leaf,
            Backup backup,
            Simulator<S, A> simulator,
            UniformRandomProvider random) {
        if (extraSteps == 0) {
            return;
        }
        List<ReusableNode<S, A, O>> nodes = new ArrayList<>(List.of(top));
        for (int i = 0; i < nodes.size(); i++) {
            for (ActionNode<A, ReusableNode<S, A, O>> action : nodes.get(i).actions) {
                for (ReusableNode<S, A, O> child : action.children) {
                    nodes.add(child);
                }
            }
        }
        // The list is in breadth-first order, so the reverse order visits children before their
        // parents.
        for (int i = nodes.size() - 1; i >= 0; i--) {
            ReusableNode<S, A, O> node = nodes.get(i);
            if (node.belief != null) {
                node.tail = leaf.extend(node.belief, requireNonNull(node.tail), extraSteps, simulator, random);
                node.leafValue = node.tail.value();
                addUp(node, backup, simulator.objective().problem().discount());
            }
        }
    }

    private static <S, A, O> void addUp(ReusableNode<S, A, O> node, Backup backup, double discount) {
        for (ActionNode<A, ReusableNode<S, A, O>> action : node.actions) {
            action.sumOfReturns = 0;
            for (ReusableNode<S, A, O> child : action.children) {
                action.sumOfReturns += child.sumOfReturns(discount);
            }
            action.value = action.sumOfReturns / (double) action.visits;
        }
        node.addUp(node.leafValue, backup);
    }
}
