package org.irpft.core.internal.tree;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.irpft.api.Decision;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Require;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Budget;

/**
 * The settings and parts that every tree search receives.
 *
 * @param depth returns the search depth for each step of the episode, with steps counted from 0
 * @param horizon the number of steps in an episode, if the search must not look beyond the last
 *     step
 */
public record TreeSettings<S, A>(
        Budget budget,
        IntUnaryOperator depth,
        OptionalInt horizon,
        ActionSelection<S, A> selection,
        Widening observationWidening,
        Leaf<S, A> leaf,
        Backup backup,
        Choice choice) {
    public int depthAt(int step) {
        int wanted = Require.between("depth", depth.applyAsInt(step), 1, Limits.DEPTH);
        return horizon.isPresent() ? Math.max(1, Math.min(wanted, horizon.getAsInt() - step)) : wanted;
    }

    /**
     * Returns the leaf value to use at the given step of the episode. A leaf at the end of the
     * episode has the value 0.
     */
    public Leaf<S, A> leafAt(int step, int remaining) {
        return remaining == 0 && horizon.isPresent() && step + depthAt(step) >= horizon.getAsInt() ? Leaf.zero() : leaf;
    }

    /**
     * Returns the decision at the root. The action values are multiplied by {@code liveShare}, the
     * probability that the root's state is non-terminal.
     */
    public Decision<A> decide(DecisionNode<A, ?> root, double liveShare) {
        List<Decision.ActionValue<A>> values = root.actions.stream()
                .map(node -> new Decision.ActionValue<>(node.action, liveShare * node.value, node.visits))
                .toList();
        A best = values.get(Model.index("Choice.choose", choice.choose(root.actions), values))
                .action();
        return Decision.of(best).withValues(values);
    }
}
