package org.irpft.core.internal.tree;

import org.irpft.api.Belief;
import org.irpft.core.toolkit.Outcome;
import org.jspecify.annotations.Nullable;

/** A posterior belief, with the step that led to it. */
public class BeliefNode<S, A, N> extends DecisionNode<A, N> {
    /** The node of a search that keeps nothing more. */
    public static final class Plain<S, A> extends BeliefNode<S, A, Plain<S, A>> {
        public Plain(Outcome<S> outcome) {
            super(outcome);
        }
    }

    /** Null if the episode has surely ended. */
    public final @Nullable Belief<S> belief;

    /** The observation that led here, for people who inspect the tree. */
    public @Nullable Object observation;

    public final double survival;
    public double reward;
    /** The leaf value of the trajectories that left the tree here. */
    public double leafValue;

    protected BeliefNode(Outcome<S> outcome) {
        belief = outcome.next();
        survival = outcome.survival();
        reward = outcome.reward();
    }

    /** The sum of the returns, from the parent on, of the trajectories that came here. */
    public double sumOfReturns(double discount) {
        return (double) visits * reward + discount * survival * sumOfFutures;
    }
}
