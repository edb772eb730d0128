package org.irpft.core.internal.search;

import static java.util.Objects.requireNonNull;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.core.internal.filter.BeliefSimulator;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.BeliefNode;
import org.irpft.core.internal.tree.ByObservation;
import org.irpft.core.internal.tree.DecisionNode;

/**
 * PFT-DPW in which equal observations share a child. Each visit draws an observation from one sampled state, which needs no
 * belief update. Each child is therefore entered with the probability of its observation.
 */
public final class MergingWalk<S, A, O> extends BeliefWalk<S, A, O, BeliefNode.Plain<S, A>> {
    public MergingWalk(Objective<S, A, O> objective, int particles) {
        super(BeliefSimulator.of(objective), particles);
    }

    @Override
    protected BeliefNode.Plain<S, A> newChild(Belief<S> prior, A action, UniformRandomProvider random) {
        return new BeliefNode.Plain<>(model.step(prior, action, random));
    }

    @Override
    public Step<A, BeliefNode.Plain<S, A>> expand(
            DecisionNode<A, BeliefNode.Plain<S, A>> node,
            ActionNode<A, BeliefNode.Plain<S, A>> action,
            int remaining,
            UniformRandomProvider random) {
        Belief<S> prior = prior(random);
        BeliefSimulator.Sample<S, O> sample = model.sample(prior, action.action, random);
        BeliefNode.Plain<S, A> child = childrenOf(action).repeat(sample.observation());
        if (child == null) {
            child = new BeliefNode.Plain<>(model.stepThrough(prior, action.action, sample, random));
            child.observation = sample.observation();
            childrenOf(action).add(child);
        }
        return enter(node, action, child);
    }

    /** When widening allows no new child, the frequencies of the observations so far serve as their probabilities. */
    @Override
    public Step<A, BeliefNode.Plain<S, A>> revisit(
            DecisionNode<A, BeliefNode.Plain<S, A>> node,
            ActionNode<A, BeliefNode.Plain<S, A>> action,
            UniformRandomProvider random) {
        return enter(node, action, childrenOf(action).draw(random));
    }

    private ByObservation<BeliefNode.Plain<S, A>> childrenOf(ActionNode<A, BeliefNode.Plain<S, A>> action) {
        return action.byObservation(child -> requireNonNull(child.observation));
    }
}
