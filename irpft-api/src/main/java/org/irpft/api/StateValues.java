package org.irpft.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The values of the fully observed problem (the underlying MDP), exact or heuristic. {@link ValueIteration} computes the exact
 * values of a problem with finitely many states.
 */
public interface StateValues<S, A> {
    /** Returns V(s) for a non-terminal state. */
    double value(S state);

    /** Returns Q(s, a) for a non-terminal state. */
    double actionValue(S state, A action);

    /**
     * Writes Σ b(s)·Q(s, a) for each action, where b is a belief over non-terminal states. Override this method to look up each
     * state only once.
     */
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

    /**
     * Does now the work that would otherwise be done on first use, so that no decision is charged for it. A second call costs
     * nothing. By default there is no such work.
     *
     * @param progress may be given the fraction of the work that is done, from 0 to 1
     * @since 0.3.0
     */
    default void prepare(DoubleConsumer progress) {}
}
