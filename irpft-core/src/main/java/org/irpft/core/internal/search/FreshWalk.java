package org.irpft.core.internal.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.core.internal.filter.BeliefSimulator;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.BeliefNode;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.parts.Leaf;

/**
 * The walk of IPFT. Each visit of a node samples a new belief and a new reward, so visits share only their statistics.
 */
public final class FreshWalk<S, A, O> extends BeliefWalk<S, A, O, BeliefNode.Plain<S, A>> {
    public FreshWalk(Objective<S, A, O> objective, int particles) {
        super(BeliefSimulator.of(objective), particles);
    }

    @Override
    public boolean beliefsVary() {
        return true;
    }

    @Override
    protected BeliefNode.Plain<S, A> newChild(Belief<S> prior, A action, UniformRandomProvider random) {
        return new BeliefNode.Plain<>(model.step(prior, action, random));
    }

    @Override
    public Step<A, BeliefNode.Plain<S, A>> revisit(
            DecisionNode<A, BeliefNode.Plain<S, A>> node,
            ActionNode<A, BeliefNode.Plain<S, A>> action,
            UniformRandomProvider random) {
        Belief<S> prior = prior(random);
        return enter(node, action, anyChild(action, random), model.step(prior, action.action, random));
    }

    @Override
    public double leafValue(BeliefNode.Plain<S, A> node, Leaf<S, A> leaf, int remaining, UniformRandomProvider random) {
        return leaf.value(belief(), remaining, model, random);
    }
}
