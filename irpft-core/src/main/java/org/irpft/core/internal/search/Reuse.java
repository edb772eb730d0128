package org.irpft.core.internal.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.BeliefNode;

/** What a belief search does with earlier planning. The defaults do nothing, which gives PFT-DPW. */
public interface Reuse<S, A, O> {
    /** How the tree's own nodes must propagate their particles. */
    default Likelihood likelihood() {
        return Likelihood.ORDERED;
    }

    /** Whether nodes must keep their arrivals and tails. */
    default boolean needsHistory() {
        return false;
    }

    /** Tries to hang an old subtree under a root action, and returns the simulations that it brings; 0 if none. */
    default long graft(
            BeliefNode<S, A, O> root,
            Particles<S> belief,
            ActionNode<A, BeliefNode<S, A, O>> action,
            int depth,
            UniformRandomProvider random) {
        return 0;
    }

    /** The child of an action that a simulation goes through when there is no room for another. */
    default BeliefNode<S, A, O> revisit(ActionNode<A, BeliefNode<S, A, O>> action, UniformRandomProvider random) {
        return action.children.get(random.nextInt(action.children.size()));
    }

    /** Corrects a root action's value after a simulation went through its child. */
    default void reweigh(ActionNode<A, BeliefNode<S, A, O>> action, BeliefNode<S, A, O> child) {}

    /** The share of a root action's weight that each child carries; empty unless one is reused. */
    default List<Share> shares(ActionNode<A, BeliefNode<S, A, O>> action) {
        return List.of();
    }

    /** Keeps what later steps can use of a finished tree. */
    default void harvest(BeliefNode<S, A, O> root, A executed, int depth) {}

    /** A child's part in its action's value. */
    record Share(boolean reused, double weight) {}
}
