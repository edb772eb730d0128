package org.irpft.core.parts;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;

/** Which new action a node tries, when widening allows one. */
@FunctionalInterface
public interface Proposal<S, A> {
    /** A draw from the action space. */
    static <S, A> Proposal<S, A> sample(Pomdp<S, A, ?> problem) {
        ActionSpace<S, A> space = problem.actions();
        return (belief, tried, random) -> space.sample(belief, random);
    }

    /** A legal action of a space that cannot be listed. One that was tried before is visited again. */
    A propose(Belief<S> belief, List<? extends ActionStats<A>> tried, UniformRandomProvider random);

    /**
     * The index of the next action to try of a finite set. By default it is drawn, so that the many nodes with few
     * visits do not all judge themselves by the first action.
     */
    default int pick(Belief<S> belief, List<A> untried, UniformRandomProvider random) {
        return random.nextInt(untried.size());
    }
}
