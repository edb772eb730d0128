package org.irpft.baselines.adaops;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.irpft.baselines.internal.Best;
import org.irpft.baselines.internal.Outline;
import org.irpft.core.toolkit.TreeView;

/** A belief that stands for all the observations whose beliefs were near it. */
final class PackedNode<S, A> implements Outline {
    /** An action, with its mean reward. */
    static final class Arm<S, A> implements Outline {
        final A action;
        final double reward;
        final List<PackedNode<S, A>> children;
        double lower;
        double upper;

        Arm(A action, double reward, List<PackedNode<S, A>> children) {
            this.action = action;
            this.reward = reward;
            this.children = children;
        }

        void backUp(double discount) {
            lower = reward;
            upper = reward;
            for (PackedNode<S, A> child : children) {
                lower += discount * child.chance * child.lower;
                upper += discount * child.chance * child.upper;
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
    final List<Arm<S, A>> arms = new ArrayList<>(0);
    private final Object observation;

    /** That of its observations and of the episode going on. */
    double chance;

    double lower;
    double upper;
    long trials;

    PackedNode(Reweighted<S> belief, Object observation) {
        this.belief = belief;
        this.observation = observation;
    }

    Arm<S, A> mostPromising() {
        return Best.of(arms, arm -> arm.upper);
    }

    double bestLower() {
        return Best.of(arms, arm -> arm.lower).lower;
    }

    @Override
    public List<Arm<S, A>> branches() {
        return arms;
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
                        "%.0f %%: like %s, at most %.2f",
                        100 * chance,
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
