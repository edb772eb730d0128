package org.irpft.baselines.despot;

import java.util.ArrayList;
import java.util.List;
import org.irpft.baselines.internal.Determinised;
import org.irpft.baselines.internal.Outline;
import org.irpft.core.toolkit.TreeView;

/** An action at a node. It keeps the sums over its children, so that a trial adds up only those on its path. */
final class ScenarioArm<S, A> implements Outline {
    final A action;
    final ScenarioNode<S, A> parent;
    final List<ScenarioNode<S, A>> children;
    double lower;
    double upper;
    /** U, which is neither weighted nor regularised. */
    double ceiling;

    private final double rewards;
    /** ρ: its weighted reward less the price of a node. */
    private final double rho;

    ScenarioArm(A action, ScenarioNode<S, A> parent, Determinised.Branches<S> step, double lambda) {
        this.action = action;
        this.parent = parent;
        children = new ArrayList<>(step.groups().size());
        rewards = step.rewards();
        rho = parent.weight / parent.scenarios.size() * rewards - lambda;
    }

    void backUp(double discount) {
        double lowers = 0;
        double uppers = 0;
        double ceilings = 0;
        for (int i = 0; i < children.size(); i++) {
            ScenarioNode<S, A> child = children.get(i);
            lowers += child.lower;
            uppers += child.upper;
            ceilings += child.scenarios.size() * child.ceiling;
        }
        lower = rho + lowers;
        upper = rho + uppers;
        ceiling = (rewards + discount * ceilings) / parent.scenarios.size();
    }

    @Override
    public List<ScenarioNode<S, A>> branches() {
        return children;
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
