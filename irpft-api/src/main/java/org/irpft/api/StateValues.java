package org.irpft.api;

import java.util.Arrays;
import java.util.List;

/** Values of the fully observed problem, exact or heuristic. {@link ValueIteration} computes them for few states. */
public interface StateValues<S, A> {
    /** V(s), for a state that is not terminal. */
    double value(S state);

    /** Q(s, a), for a state that is not terminal. */
    double actionValue(S state, A action);

    /** Writes the mean of Q(s, a) over a belief of live states, for each action. Override it to look up each state only once. */
    default void meanActionValues(Belief<S> belief, List<A> actions, double[] into) {
        Arrays.fill(into, 0, actions.size(), 0);
        for (int i = 0; i < belief.size(); i++) {
            double weight = belief.weight(i);
            S state = belief.state(i);
            for (int a = 0; a < actions.size() && weight > 0; a++) {
                into[a] += weight * actionValue(state, actions.get(a));
            }
        }
    }
}
