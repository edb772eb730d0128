package org.irpft.baselines.despot;

import java.util.List;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * An action at a belief node, with the sums of its children's bounds.
 *
 * <p>No trial ever follows most actions. An action therefore keeps only the initial bounds of its children, and the children are
 * made on first use by replaying the step. The garbage collector then has far fewer live objects to copy during a search.
 */
final class ActionNode<S, A> implements InspectableNode {
    final A action;
    final ScenarioNode<S, A> parent;

    double lower;
    double upper;
    /** U, the upper bound that is neither weighted nor regularised. */
    double plainUpper;

    /** The sum of the scenarios' rewards. */
    private final double rewards;
    /** L₀ and U₀ of each child in turn, until the children are made. */
    private double @Nullable [] initialBounds;

    private List<ScenarioNode<S, A>> children = List.of();

    ActionNode(A action, ScenarioNode<S, A> parent, double rewards, double[] initialBounds) {
        this.action = action;
        this.parent = parent;
        this.rewards = rewards;
        this.initialBounds = initialBounds.length == 0 ? null : initialBounds;
    }

    List<ScenarioNode<S, A>> children() {
        if (initialBounds != null) {
            children = parent.tree.childrenOf(this, initialBounds);
            initialBounds = null;
        }
        return children;
    }

    /** Adds up the bounds again, after a trial has passed through a child. */
    void backUp() {
        double lowers = 0;
        double uppers = 0;
        double plainUppers = 0;
        for (int i = 0; i < children.size(); i++) {
            ScenarioNode<S, A> child = children.get(i);
            lowers += child.lower;
            uppers += child.upper;
            plainUppers += child.scenarios.size() * child.plainUpper;
        }
        setBounds(lowers, uppers, plainUppers);
    }

    /** Takes the sums over the children of l, of μ, and of U times the number of scenarios. */
    void setBounds(double lowers, double uppers, double plainUppers) {
        // The paper's ρ: the weighted reward less the cost of one node.
        double rho = parent.weight / parent.scenarios.size() * rewards - parent.tree.lambda;
        lower = rho + lowers;
        upper = rho + uppers;
        plainUpper = (rewards + parent.tree.discount * plainUppers) / parent.scenarios.size();
    }

    @Override
    public List<ScenarioNode<S, A>> branches() {
        return children();
    }

    @Override
    public long visits() {
        return parent.visits();
    }

    @Override
    public TreeView view(List<TreeView> below, int omitted) {
        return new TreeView(
                TreeView.labelOf(action),
                visits(),
                lower / parent.weight,
                rewards / parent.scenarios.size(),
                false,
                null,
                below,
                omitted);
    }
}
