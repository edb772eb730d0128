package org.irpft.core.parts;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;

/**
 * The rule that chooses a new action for a node when progressive widening allows another action.
 *
 * <p>To name your own rule in a study file, extend {@link ProposalProvider}.
 */
@FunctionalInterface
public interface Proposal<S, A> {
    /** Returns the rule that draws new actions with {@link ActionSpace#sample}. */
    static <S, A> Proposal<S, A> sample(Pomdp<S, A, ?> problem) {
        ActionSpace<S, A> space = problem.actions();
        return (belief, tried, random) -> space.sample(belief, random);
    }

    /**
     * Returns a legal action from a continuous action space. If the node already has an equal
     * action, that action is visited again.
     *
     * @param tried the actions that the node already has; may be empty
     */
    A propose(Belief<S> belief, List<? extends ActionStats<A>> tried, UniformRandomProvider random);

    /**
     * Returns the index in {@code untried} of the discrete action to try next. By default the index
     * is drawn uniformly. With a fixed order, the value of every rarely visited node would be
     * biased toward the first action in the list.
     */
    default int pick(Belief<S> belief, List<A> untried, UniformRandomProvider random) {
        return random.nextInt(untried.size());
    }
}
