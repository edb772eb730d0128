package org.irpft.baselines.despot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.irpft.baselines.internal.Outline;
import org.irpft.baselines.internal.Scenarios;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** A node of the tree. Its bounds l and μ are weighted by its share of the scenarios and by the discount, as in the paper. */
final class ScenarioNode<S, A> implements Outline {
    final Scenarios<S> scenarios;
    /** Null at the root. */
    final @Nullable ScenarioArm<S, A> under;

    final int depth;
    final double weight;

    /** l₀, that of the default policy. */
    final double floor;

    final List<ScenarioArm<S, A>> arms = new ArrayList<>(0);
    double lower;
    double upper;

    /** U, which is neither weighted nor regularised. */
    double ceiling;

    /** Whether it is left to the default policy for good. */
    private boolean closed;

    ScenarioNode(
            Scenarios<S> scenarios,
            @Nullable ScenarioArm<S, A> under,
            double weight,
            double least,
            double most,
            double lambda) {
        this.scenarios = scenarios;
        this.under = under;
        this.weight = weight;
        depth = under == null ? 0 : under.parent.depth + 1;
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

    @Nullable
    ScenarioNode<S, A> parent() {
        return under == null ? null : under.parent;
    }

    void backUp() {
        if (closed || arms.isEmpty()) {
            return;
        }
        lower = floor;
        upper = floor;
        ceiling = Double.NEGATIVE_INFINITY;
        for (ScenarioArm<S, A> arm : arms) {
            lower = Math.max(lower, arm.lower);
            upper = Math.max(upper, arm.upper);
            ceiling = Math.max(ceiling, arm.ceiling);
        }
    }

    /** Whether an ancestor below the root cannot gain enough to pay for the nodes down to here. */
    boolean isBlocked(double lambda) {
        int steps = 1;
        for (ScenarioNode<S, A> above = parent();
                lambda > 0 && above != null && above.under != null;
                above = above.parent()) {
            if (above.weight * above.ceiling - above.floor <= lambda * steps++) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<ScenarioArm<S, A>> branches() {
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
