package org.irpft.core.toolkit;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.internal.Model;

/** Calls a problem's methods and checks their results, as the built-in planners do. An invalid result, such as null or NaN, causes a {@link ModelException} that names the method and its arguments. */
public final class ModelCalls<S, A, O> {
    private final Pomdp<S, A, O> problem;

    /** Wraps a problem. */
    public ModelCalls(Pomdp<S, A, O> problem) {
        this.problem = problem;
    }

    /** Returns a map key for an action or an observation. Arrays with equal contents give equal keys. */
    public static Object keyOf(Object value) {
        return value.getClass().isArray() ? new ValueKey(value) : value;
    }

    /** Calls {@link Pomdp#nextState}. */
    public S nextState(S state, A action, UniformRandomProvider random) {
        return Model.nextState(problem, state, action, random);
    }

    /** Calls {@link Pomdp#observe}. */
    public O observe(A action, S next, UniformRandomProvider random) {
        return Model.observe(problem, action, next, random);
    }

    /** Calls {@link Pomdp#reward}. */
    public double reward(S state, A action, S next) {
        return Model.reward(problem, state, action, next);
    }

    /** Calls {@link Pomdp#logObservationDensity}. */
    public double logLikelihood(A action, S next, O observation) {
        return Model.logLikelihood(problem, action, next, observation);
    }
}
