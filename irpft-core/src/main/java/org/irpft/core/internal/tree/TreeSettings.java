package org.irpft.core.internal.tree;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.irpft.api.Decision;
import org.irpft.core.FinalChoice;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.leaf.Leaf;

/**
 * The parts that every tree search is handed.
 *
 * @param depth the depth at each step of the episode, counted from 0
 */
public record TreeSettings<S, A>(
        Budget budget,
        IntUnaryOperator depth,
        ActionSelection<S, A> selection,
        Widening observationWidening,
        Leaf<S> leaf,
        FinalChoice choice) {
    public int depthAt(int step) {
        return Require.between("depth", depth.applyAsInt(step), 1, Limits.DEPTH);
    }

    /** The root's answer. Its values are scaled by the share of the belief that was live. */
    public Decision<A> decide(DecisionNode<A, ?> root, double liveShare) {
        List<Decision.ActionValue<A>> values = root.actions.stream()
                .map(node -> new Decision.ActionValue<>(node.action, liveShare * node.value, node.visits))
                .toList();
        Comparator<Decision.ActionValue<A>> byValue = Comparator.comparingDouble(Decision.ActionValue::value);
        Comparator<Decision.ActionValue<A>> byVisits = Comparator.comparingLong(Decision.ActionValue::visits);
        A best = Collections.max(values, choice == FinalChoice.BEST_VALUE ? byValue : byVisits.thenComparing(byValue))
                .action();
        return Decision.of(best).withValues(values);
    }
}
