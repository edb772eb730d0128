package org.irpft.baselines.despot;

import java.util.List;
import java.util.Locale;
import org.irpft.api.Belief;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.baselines.internal.Scenarios;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** A belief node of the DESPOT. As in the paper, its bounds l and μ are weighted by its share of the scenarios and by γ^depth. */
final class ScenarioNode<S, A> implements InspectableNode {
    final ScenarioTree<S, A, ?> tree;
    final Scenarios<S> scenarios;
    /** The belief of the node's history. It is the scenarios themselves, unless the legal actions depend on the hidden state. */
    final Belief<S> history;
    /** The action that leads here; null at the root. */
    final @Nullable ActionNode<S, A> via;

    final int depth;
    final double weight;
    /** l₀, the weighted value of the default policy. */
    final double defaultValue;

    /** Empty until the node is expanded. */
    List<ActionNode<S, A>> actions = List.of();

    double lower;
    double upper;
    /** U, the upper bound that is neither weighted nor regularised. */
    double plainUpper;

    /** Whether the node has been pruned, and follows the default policy from now on. */
    private boolean pruned;

    /** Takes the initial bounds L₀ and U₀, which are not weighted. */
    ScenarioNode(
            ScenarioTree<S, A, ?> tree,
            Scenarios<S> scenarios,
            Belief<S> history,
            @Nullable ActionNode<S, A> via,
            double plainLower,
            double plainUpper) {
        this.tree = tree;
        this.scenarios = scenarios;
        this.history = history;
        this.via = via;
        this.plainUpper = plainUpper;
        depth = via == null ? 0 : via.parent.depth + 1;
        weight = via == null ? 1 : via.parent.weightOfChild(scenarios.size());
        defaultValue = weight * plainLower;
        lower = defaultValue;
        upper = tree.initialUpper(depth, weight, plainLower, plainUpper);
        pruned = depth >= tree.depth;
    }

    double weightOfChild(int childScenarios) {
        return weight / scenarios.size() * tree.discount * childScenarios;
    }

    void prune() {
        pruned = true;
        lower = defaultValue;
        upper = defaultValue;
    }

    @Nullable
    ScenarioNode<S, A> parent() {
        return via == null ? null : via.parent;
    }

    void backUp() {
        if (pruned || actions.isEmpty()) {
            return;
        }
        lower = defaultValue;
        upper = defaultValue;
        plainUpper = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < actions.size(); i++) {
            ActionNode<S, A> action = actions.get(i);
            lower = Math.max(lower, action.lower);
            upper = Math.max(upper, action.upper);
            plainUpper = Math.max(plainUpper, action.plainUpper);
        }
    }

    /** Returns whether some ancestor below the root cannot gain enough over its default policy to pay λ for each node down to here. */
    boolean isBlocked() {
        int nodes = 1;
        for (ScenarioNode<S, A> above = parent();
                tree.lambda > 0 && above != null && above.via != null;
                above = above.parent()) {
            if (above.weight * above.plainUpper - above.defaultValue <= tree.lambda * nodes++) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<ActionNode<S, A>> branches() {
        return actions;
    }

    @Override
    public long visits() {
        return scenarios.size();
    }

    @Override
    public TreeView view(List<TreeView> children, int omitted) {
        return new TreeView(
                String.format(
                        Locale.ROOT,
                        "observed %s, upper bound %.4g",
                        TreeView.labelOf(scenarios.observation),
                        plainUpper),
                visits(),
                lower / weight,
                null,
                false,
                null,
                children,
                omitted);
    }
}
