package org.irpft.api;

/** Values of the fully observed problem, exact or heuristic. {@link ValueIteration} computes them for few states. */
public interface StateValues<S, A> {
    /** V(s), for a state that is not terminal. */
    double value(S state);

    /** Q(s, a), for a state that is not terminal. */
    double actionValue(S state, A action);
}
