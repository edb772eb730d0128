package org.irpft.baselines.despot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.irpft.baselines.internal.Outline;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** A node of the tree. Its bounds l and μ are weighted by its share of the scenarios and by the discount, as in the paper. */
final class ScenarioNode<S, A> implements Outline {
    /** An action, with ρ: its weighted reward less the price of a node. */
    record Arm<S, A>(A action, double rho, double rewards, ScenarioNode<S, A> parent, List<ScenarioNode<S, A>> branches)
            implements Outline {
        double sum(ToDoubleFunction<ScenarioNode<S, A>> value) {
            double sum = 0;
            for (int i = 0; i < branches.size(); i++) {
                sum += value.applyAsDouble(branches.get(i));
            }
            return sum;
        }

        double lower() {
            return rho + sum(child -> child.lower);
        }

        double upper() {
            return rho + sum(child -> child.upper);
        }

        @Override
        public long visits() {
            return parent.visits();
        }

        @Override
        public TreeView view(List<TreeView> children, int omitted) {
            return new TreeView(
                    TreeView.labelOf(action),
                    visits(),
                    lower() / parent.weight,
                    rewards / parent.scenarios.size(),
                    false,
                    null,
                    children,
                    omitted);
        }
    }

    final Scenarios<S> scenarios;
    final @Nullable ScenarioNode<S, A> parent;
    final int depth;
    final double weight;

    /** l₀, that of the default policy. */
    final double floor;

    final List<Arm<S, A>> arms = new ArrayList<>(0);
    double lower;
    double upper;

    /** U, which is neither weighted nor regularised. */
    double ceiling;

    /** Whether it is left to the default policy for good. */
    private boolean closed;

    ScenarioNode(
            Scenarios<S> scenarios,
            @Nullable ScenarioNode<S, A> parent,
            double weight,
            double least,
            double most,
            double lambda) {
        this.scenarios = scenarios;
        this.parent = parent;
        this.weight = weight;
        depth = parent == null ? 0 : parent.depth + 1;
        floor = weight * least;
        ceiling = Math.max(least, most);
        lower = floor;
        upper = Math.max(floor, weight * ceiling - lambda);
    }

    void close() {
        closed = true;
        lower = floor;
        upper = floor;
    }

    void backUp(double discount) {
        if (closed || arms.isEmpty()) {
            return;
        }
        lower = floor;
        upper = floor;
        ceiling = Double.NEGATIVE_INFINITY;
        for (Arm<S, A> arm : arms) {
            lower = Math.max(lower, arm.lower());
            upper = Math.max(upper, arm.upper());
            ceiling = Math.max(
                    ceiling,
                    (arm.rewards() + discount * arm.sum(child -> child.scenarios.size() * child.ceiling))
                            / scenarios.size());
        }
    }

    /** Whether an ancestor below the root cannot gain enough to pay for the nodes down to here. */
    boolean isBlocked(double lambda) {
        int steps = 1;
        for (ScenarioNode<S, A> above = parent;
                lambda > 0 && above != null && above.parent != null;
                above = above.parent) {
            if (above.weight * above.ceiling - above.floor <= lambda * steps++) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Arm<S, A>> branches() {
        return arms;
    }

    @Override
    public long visits() {
        return scenarios.size();
    }

    @Override
    public TreeView view(List<TreeView> children, int omitted) {
        return new TreeView(
                String.format(
                        Locale.ROOT, "observed %s, at most %.2f", TreeView.labelOf(scenarios.observation), ceiling),
                visits(),
                lower / weight,
                null,
                false,
                null,
                children,
                omitted);
    }
}
