package org.irpft.core.internal.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.SetUp;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * Says what a simulation carries down the tree, and how it gets from an action to a child. PFT-DPW, IR-PFT, IPFT and
 * POMCPOW share {@link Search}, and differ only in their walk.
 *
 * @param <N> the type of the walk's nodes
 */
public interface Walk<S, A, N extends DecisionNode<A, N>> {
    Simulator<S, A> simulator();

    /** Returns whether a node's belief differs between visits, so that an action tried there can become illegal. */
    boolean beliefsVary();

    /** Does the work that is needed only once for a problem. */
    default void prepare(SetUp setUp) {}

    /** Starts a search. */
    void begin(LiveBelief<S> belief, UniformRandomProvider random);

    /** Starts a simulation at the root. */
    void restart(UniformRandomProvider random);

    /** Returns the belief at the simulation's current node, for choosing an action. */
    Belief<S> belief();

    /**
     * Takes an action for which widening allows another child.
     *
     * @param remaining the number of steps of the search's depth after this step
     * @return null if a reused subtree became the child; its trajectories then replace this simulation
     */
    @Nullable
    Step<A, N> expand(DecisionNode<A, N> node, ActionNode<A, N> action, int remaining, UniformRandomProvider random);

    /** Takes an action, and continues in one of its existing children. */
    Step<A, N> revisit(DecisionNode<A, N> node, ActionNode<A, N> action, UniformRandomProvider random);

    /** Returns the value of the non-terminal node at which the simulation leaves the tree. */
    double leafValue(N node, Leaf<S, A> leaf, int remaining, UniformRandomProvider random);

    /** Is called after a simulation that began with this step has been backed up. */
    default void backedUp(Step<A, N> first) {}

    /** Adds the walk's own statistics to a decision. */
    default Decision<A> report(Decision<A> decision, DecisionNode<A, N> root) {
        return decision;
    }

    /** Keeps the parts of a finished tree that later steps can reuse. */
    default void harvest(DecisionNode<A, N> root, A executed, int depth) {}

    /** Returns a copy of a node for people to read, given the copies of its actions. */
    TreeView describe(ActionNode<A, N> parent, N node, List<TreeView> actions, int omitted);
}
