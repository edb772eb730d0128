package org.irpft.baselines.pomcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.irpft.api.Belief;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** The node of a history that ends in an observation. */
final class HistoryNode<S, A> implements InspectableNode {
    final List<ActionNode<S, A>> actions = new ArrayList<>(0);
    /** The belief of the history. It is tracked only if the legal actions depend on the hidden state, and is null otherwise. */
    final @Nullable Belief<S> belief;
    /** N(h), the sum of the visits of the actions. */
    long selections;

    private final Object observation;
    /** The legal actions of every visit so far; null before the first visit, and once two visits have differed. */
    private @Nullable List<A> fixedActions;

    HistoryNode(Object observation, @Nullable Belief<S> belief) {
        this.observation = observation;
        this.belief = belief;
    }

    /** Records the legal actions of a visit, and returns whether they are those of all earlier visits. */
    @SuppressWarnings("ReferenceEquality") // The same list needs no comparison of its members.
    boolean keepsLegalActions(List<A> legal) {
        if (actions.isEmpty()) {
            fixedActions = legal;
        } else if (fixedActions != null
                && fixedActions != legal
                && !Arrays.deepEquals(fixedActions.toArray(), legal.toArray())) {
            fixedActions = null;
        }
        return hasFixedActions();
    }

    /** Returns whether {@link #actions} follows the list of legal actions, member for member. */
    boolean hasFixedActions() {
        return fixedActions != null;
    }

    /** Returns the node of an action, and adds one if there is none. */
    ActionNode<S, A> nodeOf(A action) {
        for (ActionNode<S, A> node : actions) {
            if (Objects.deepEquals(node.action(), action)) {
                return node;
            }
        }
        return add(action);
    }

    ActionNode<S, A> add(A action) {
        ActionNode<S, A> node = new ActionNode<>(action);
        actions.add(node);
        return node;
    }

    @Override
    public List<ActionNode<S, A>> branches() {
        return actions.stream().filter(node -> node.visits() > 0).toList();
    }

    @Override
    public long visits() {
        return selections + 1;
    }

    @Override
    public TreeView view(List<TreeView> children, int omitted) {
        return new TreeView(
                "observed " + TreeView.labelOf(observation),
                visits(),
                branches().stream().mapToDouble(ActionNode::value).max().orElse(0),
                null,
                false,
                null,
                children,
                omitted);
    }
}
