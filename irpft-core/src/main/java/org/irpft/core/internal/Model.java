package org.irpft.core.internal;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.ModelException;
import org.irpft.api.ObservationReward;
import org.irpft.api.Pomdp;
import org.irpft.api.TransitionDensity;
import org.irpft.api.internal.ContractViolation;

/**
 * Calls the methods of a problem, and turns a result that violates the contract into an error that
 * names the call.
 */
public final class Model {
    private Model() {}

    public static <S> S initialState(Pomdp<S, ?, ?> problem, UniformRandomProvider random) {
        S state = problem.initialState(random);
        if (state == null) {
            throw ContractViolation.returned("initialState", null);
        }
        return state;
    }

    public static <S, A> S nextState(Pomdp<S, A, ?> problem, S state, A action, UniformRandomProvider random) {
        S next = problem.nextState(state, action, random);
        if (next == null) {
            throw ContractViolation.returned("nextState", null, "state", state, "action", action);
        }
        return next;
    }

    public static <S, A, O> O observe(Pomdp<S, A, O> problem, A action, S next, UniformRandomProvider random) {
        O observation = problem.observe(action, next, random);
        if (observation == null) {
            throw ContractViolation.returned("observe", null, "action", action, "state", next);
        }
        return observation;
    }

    public static <S, A> double reward(Pomdp<S, A, ?> problem, S state, A action, S next) {
        double reward = problem.reward(state, action, next);
        if (!Double.isFinite(reward)) {
            throw ContractViolation.returned("reward", reward, "state", state, "action", action, "next state", next);
        }
        return reward;
    }

    /** Returns the reward of a true step, which reads the observation if the problem has such a reward. */
    public static <S, A, O> double paidReward(Pomdp<S, A, O> problem, S state, A action, S next, O observation) {
        ObservationReward<S, A, O> observed = problem.observationReward().orElse(null);
        if (observed == null) {
            return reward(problem, state, action, next);
        }
        double reward = observed.reward(state, action, next, observation);
        if (!Double.isFinite(reward)) {
            throw ContractViolation.returned(
                    "observationReward",
                    reward,
                    "state",
                    state,
                    "action",
                    action,
                    "next state",
                    next,
                    "observation",
                    observation);
        }
        return reward;
    }

    public static <S, A, O> double logLikelihood(Pomdp<S, A, O> problem, A action, S next, O observation) {
        double logDensity = problem.logObservationDensity(action, next, observation);
        if (!(logDensity < Double.POSITIVE_INFINITY)) {
            throw ContractViolation.returned(
                    "logObservationDensity", logDensity, "state", next, "action", action, "observation", observation);
        }
        return logDensity;
    }

    public static <S, A> double logTransition(TransitionDensity<S, A> density, S state, A action, S next) {
        double logDensity = density.logDensity(state, action, next);
        if (!(logDensity < Double.POSITIVE_INFINITY)) {
            throw ContractViolation.returned(
                    "TransitionDensity.logDensity", logDensity, "state", state, "action", action, "next state", next);
        }
        return logDensity;
    }

    public static <S, A> TransitionDensity<S, A> transitionDensity(
            Pomdp<S, A, ?> problem, String component, String alternative) {
        return problem.transitionDensity()
                .orElseThrow(() -> new MissingCapabilityException(
                        component,
                        "a transition density",
                        "implement Pomdp.transitionDensity() or GaussianPomdp" + alternative));
    }

    public static <S> Coordinates<S> coordinates(Pomdp<S, ?, ?> problem, String component, String alternative) {
        return problem.coordinates()
                .orElseThrow(() -> new MissingCapabilityException(
                        component, "state coordinates", "implement Pomdp.coordinates()" + alternative));
    }

    /**
     * Returns the index that a part of a search chose, after checking that the index is within the
     * list.
     */
    public static int index(String method, int index, List<?> actions) {
        if (index < 0 || index >= actions.size()) {
            throw new ModelException(method + " returned " + index + ", which is not a valid index into the list of "
                    + actions.size() + " action(s)");
        }
        return index;
    }
}
