package org.irpft.baselines.adaops;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.irpft.baselines.internal.ArgMax;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.core.toolkit.TreeView;

/** A belief node. It stands for all observations whose posteriors are within the packing radius of its belief. */
final class PackedNode<S, A> implements InspectableNode {
    /** An action at a belief node, with its expected reward and the bounds on its value. */
    static final class ActionNode<S, A> implements InspectableNode {
        final A action;
        final double reward;
        final List<PackedNode<S, A>> children;
        double lower;
        double upper;

        ActionNode(A action, double reward, List<PackedNode<S, A>> children) {
            this.action = action;
            this.reward = reward;
            this.children = children;
        }

        void backUp(double discount) {
            lower = reward;
            upper = reward;
            for (PackedNode<S, A> child : children) {
                lower += discount * child.probability * child.lower;
                upper += discount * child.probability * child.upper;
            }
        }

        @Override
        public List<PackedNode<S, A>> branches() {
            return children;
        }

        @Override
        public long visits() {
            return 1 + children.stream().mapToLong(PackedNode::visits).sum();
        }

        @Override
        public TreeView view(List<TreeView> below, int omitted) {
            return new TreeView(TreeView.labelOf(action), visits(), lower, reward, false, null, below, omitted);
        }
    }

    final Reweighted<S> belief;
    final List<ActionNode<S, A>> actions = new ArrayList<>(0);
    private final Object observation;

    /** The probability that the episode continues with one of this node's observations. */
    double probability;

    double lower;
    double upper;
    long trials;

    PackedNode(Reweighted<S> belief, Object observation) {
        this.belief = belief;
        this.observation = observation;
    }

    ActionNode<S, A> mostPromising() {
        return ArgMax.of(actions, node -> node.upper);
    }

    /** Takes the best bounds of the actions. */
    void backUp() {
        upper = mostPromising().upper;
        lower = ArgMax.of(actions, node -> node.lower).lower;
    }

    @Override
    public List<ActionNode<S, A>> branches() {
        return actions;
    }

    @Override
    public long visits() {
        return trials;
    }

    @Override
    public TreeView view(List<TreeView> children, int omitted) {
        return new TreeView(
                String.format(
                        Locale.ROOT,
                        "%.0f %%: observed %s or similar, upper bound %.4g",
                        100 * probability,
                        TreeView.labelOf(observation),
                        upper),
                trials,
                lower,
                null,
                false,
                null,
                children,
                omitted);
    }
}
