package org.irpft.core.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.internal.Model;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the action that a simulation takes at a node: a new action if progressive widening allows
 * one, and otherwise the existing action that the selection rule picks.
 */
public final class ActionSelection<S, A> {
    private static final double DEFAULT_K = 3;
    private static final double DEFAULT_ALPHA = 0.25;

    /**
     * A list of untried actions keeps its order if the action space has at most this many actions.
     * In a longer list, the last action replaces the removed action, which takes constant time.
     */
    private static final int LONGEST_ORDERED_LIST = 16;

    private final ActionSpace<S, A> space;
    private final Proposal<S, A> proposal;
    private final Selection rule;
    private final double exploration;
    private final Widening widening;
    private final boolean widensFiniteSets;
    private final boolean beliefsVary;
    private @Nullable UniformRandomProvider rootStream;

    /**
     * Creates the action selection of one search.
     *
     * @param widening the rule of action widening. If null, every discrete action is tried once
     *     before any is repeated, and continuous actions use the default rule.
     * @param beliefsVary whether a node's belief differs between visits, so that an action of the
     *     node can become illegal
     */
    public ActionSelection(
            ActionSpace<S, A> space,
            Proposal<S, A> proposal,
            Selection rule,
            double exploration,
            @Nullable Widening widening,
            boolean beliefsVary) {
        this.space = space;
        this.proposal = proposal;
        this.rule = rule;
        this.exploration = exploration;
        this.widening = widening == null ? new Widening(DEFAULT_K, DEFAULT_ALPHA) : widening;
        this.widensFiniteSets = widening != null;
        this.beliefsVary = beliefsVary;
    }

    /**
     * Sets the random stream from which the root draws new actions. Searches with equal streams try
     * the same continuous actions at their roots.
     */
    public void proposeAtRootBy(UniformRandomProvider stream) {
        rootStream = stream;
    }

    public double exploration() {
        return exploration;
    }

    public <C> ActionNode<A, C> select(
            DecisionNode<A, C> node, Belief<S> belief, boolean isRoot, UniformRandomProvider random) {
        ActionNode<A, C> chosen = node.complete ? null : widen(node, belief, isRoot, random);
        if (chosen == null) {
            chosen = selected(node, belief, random);
        }
        return chosen == null ? nodeOf(node, space.sample(belief, random)) : chosen;
    }

    private <C> @Nullable ActionNode<A, C> widen(
            DecisionNode<A, C> node, Belief<S> belief, boolean isRoot, UniformRandomProvider random) {
        boolean hasRoom = widening.allows(node.actions.size(), node.selections);
        if (widensFiniteSets && !hasRoom) {
            return null;
        }
        List<A> members = node.listed != null && (isRoot || !beliefsVary)
                ? node.listed
                : space.list(belief).orElse(null);
        if (members != null) {
            return untried(node, members, belief, random);
        }
        if (!hasRoom) {
            return null;
        }
        Optional<A> first = isRoot && node.actions.isEmpty() ? space.first(belief) : Optional.empty();
        return nodeOf(
                node,
                first.isPresent()
                        ? first.get()
                        : proposal.propose(belief, node.actions, isRoot && rootStream != null ? rootStream : random));
    }

    private <C> @Nullable ActionNode<A, C> untried(
            DecisionNode<A, C> node, List<A> members, Belief<S> belief, UniformRandomProvider random) {
        if (members.isEmpty()) {
            throw ContractViolation.noActions(belief);
        }
        List<A> untried = node.untried;
        boolean isShort = members.size() <= LONGEST_ORDERED_LIST;
        if (untried == null
                || !isSame(node.listed, members)
                || (isShort && untried.size() + node.actions.size() != members.size())) {
            untried = new ArrayList<>(members);
            if (!node.actions.isEmpty()) {
                untried.removeIf(member -> node.find(member) != null);
            }
        }
        node.complete = untried.isEmpty();
        node.untried = node.complete ? null : untried;
        node.listed = members;
        if (node.complete) {
            return null;
        }
        int picked = Model.index("Proposal.pick", proposal.pick(belief, untried, random), untried);
        if (!isShort) {
            Collections.swap(untried, picked, untried.size() - 1);
        }
        return nodeOf(node, untried.remove(isShort ? picked : untried.size() - 1));
    }

    // Comparing the two lists element by element would cost as much as rebuilding the untried list.
    @SuppressWarnings("ReferenceEquality")
    private boolean isSame(@Nullable List<A> listed, List<A> members) {
        return listed == members;
    }

    private <C> ActionNode<A, C> nodeOf(DecisionNode<A, C> node, A action) {
        if (action == null) {
            throw ContractViolation.returned("ActionSpace.sample or Proposal.propose", null);
        }
        return node.nodeOf(action);
    }

    /**
     * Returns the action that the selection rule picks, or null if none of the node's actions is
     * legal at the belief.
     */
    private <C> @Nullable ActionNode<A, C> selected(
            DecisionNode<A, C> node, Belief<S> belief, UniformRandomProvider random) {
        ActionNode<A, C> chosen = among(node.actions, node.selections, random);
        return chosen == null || !beliefsVary || space.allows(belief, chosen.action)
                ? chosen
                : among(
                        node.actions.stream()
                                .filter(action -> space.allows(belief, action.action))
                                .toList(),
                        node.selections,
                        random);
    }

    private <C> @Nullable ActionNode<A, C> among(
            List<ActionNode<A, C>> actions, long visits, UniformRandomProvider random) {
        return actions.isEmpty()
                ? null
                : actions.get(
                        Model.index("Selection.select", rule.select(actions, visits, exploration, random), actions));
    }
}
