package org.irpft.core.toolkit;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.internal.Model;

/** Calls a problem as the built-in planners do: a result that breaks its contract is a {@link ModelException} that names the call. */
public final class ModelCalls<S, A, O> {
    private final Pomdp<S, A, O> problem;

    /** The calls of one problem. */
    public ModelCalls(Pomdp<S, A, O> problem) {
        this.problem = problem;
    }

    /** An action or observation as the key of a map, under which arrays with equal contents are equal. */
    public static Object keyOf(Object value) {
        return value.getClass().isArray() ? new ValueKey(value) : value;
    }

    /** {@link Pomdp#nextState}. */
    public S nextState(S state, A action, UniformRandomProvider random) {
        return Model.nextState(problem, state, action, random);
    }

    /** {@link Pomdp#observe}. */
    public O observe(A action, S next, UniformRandomProvider random) {
        return Model.observe(problem, action, next, random);
    }

    /** {@link Pomdp#reward}. */
    public double reward(S state, A action, S next) {
        return Model.reward(problem, state, action, next);
    }

    /** {@link Pomdp#logObservationDensity}. */
    public double logLikelihood(A action, S next, O observation) {
        return Model.logLikelihood(problem, action, next, observation);
    }
}
