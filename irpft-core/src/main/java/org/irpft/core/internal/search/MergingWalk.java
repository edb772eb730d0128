package org.irpft.core.internal.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Objective;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.BeliefNode;
import org.irpft.core.internal.tree.ByObservation;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.toolkit.Outcome;

/**
 * PFT-DPW in which equal observations share a child. Each visit draws an observation from one particle, which costs no
 * update, so children are entered as often as their observations are likely.
 */
public final class MergingWalk<S, A, O> extends BeliefWalk<S, A, O, MergingWalk.Observed<S, A>> {
    /** The belief after one observation. */
    public static final class Observed<S, A> extends BeliefNode<S, A, Observed<S, A>> {
        final Object observation;

        Observed(Outcome<S> outcome, Object observation) {
            super(outcome);
            this.observation = observation;
        }
    }

    public MergingWalk(Objective<S, A, O> objective, int particles) {
        super(objective, particles);
    }

    @Override
    protected Observed<S, A> newChild(Particles<S> prior, A action, UniformRandomProvider random) {
        return new Observed<>(
                model.step(prior, action, random), model.lastArrival().observation());
    }

    @Override
    public Step<A, Observed<S, A>> expand(
            DecisionNode<A, Observed<S, A>> node,
            ActionNode<A, Observed<S, A>> action,
            int remaining,
            UniformRandomProvider random) {
        Particles<S> prior = prior(random);
        int entry = prior.sampleEntry(random);
        S next = Model.nextState(model.problem(), prior.state(entry), action.action, random);
        O seen = Model.observe(model.problem(), action.action, next, random);
        Observed<S, A> child = childrenOf(action).repeat(seen);
        return enter(
                node,
                action,
                child != null
                        ? child
                        : childrenOf(action)
                                .add(new Observed<>(
                                        model.stepThrough(prior, action.action, entry, next, seen, random), seen)));
    }

    /** With no room for another child, the frequencies so far stand for the probabilities. */
    @Override
    public Step<A, Observed<S, A>> revisit(
            DecisionNode<A, Observed<S, A>> node, ActionNode<A, Observed<S, A>> action, UniformRandomProvider random) {
        return enter(node, action, childrenOf(action).draw(random));
    }

    private ByObservation<Observed<S, A>> childrenOf(ActionNode<A, Observed<S, A>> action) {
        return action.byObservation(child -> child.observation);
    }
}
