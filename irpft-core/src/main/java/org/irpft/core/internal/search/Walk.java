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
 * What a simulation carries down the tree, and how it gets from an action to a child. This is all in which the
 * algorithms differ.
 *
 * @param <N> its kind of node
 */
public interface Walk<S, A, N extends DecisionNode<A, N>> {
    Simulator<S, A> simulator();

    /** Whether a node's belief differs between visits, so that its actions can become illegal. */
    boolean beliefsVary();

    /** Does the work that is needed only once for a problem. */
    default void prepare(SetUp setUp) {}

    /** Starts a search. */
    void begin(LiveBelief<S> belief, UniformRandomProvider random);

    /** Starts a simulation at the root. */
    void restart(UniformRandomProvider random);

    /** The belief where the simulation stands, for choosing actions. */
    Belief<S> belief();

    /**
     * Takes an action that has room for another child.
     *
     * @param remaining the steps of the search's depth that follow this one
     * @return null if earlier planning gave the child, with trajectories that stand for this simulation
     */
    @Nullable
    Step<A, N> expand(DecisionNode<A, N> node, ActionNode<A, N> action, int remaining, UniformRandomProvider random);

    /** Takes an action through one of its children. */
    Step<A, N> revisit(DecisionNode<A, N> node, ActionNode<A, N> action, UniformRandomProvider random);

    /** The value of the live node at which the simulation leaves the tree. */
    double leafValue(N node, Leaf<S, A> leaf, int remaining, UniformRandomProvider random);

    /** A simulation that began with this step has been backed up. */
    default void backedUp(Step<A, N> first) {}

    /** Adds what only the walk knows of a search. */
    default Decision<A> report(Decision<A> decision, DecisionNode<A, N> root) {
        return decision;
    }

    /** Keeps what later steps can use of a finished tree. */
    default void harvest(DecisionNode<A, N> root, A executed, int depth) {}

    /** A node for people to read, given the copies of its actions. */
    TreeView describe(ActionNode<A, N> parent, N node, List<TreeView> actions, int omitted);
}
