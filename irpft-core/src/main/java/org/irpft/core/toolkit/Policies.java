package org.irpft.core.toolkit;

import java.util.List;
import java.util.function.Function;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.internal.Breach;

/** The policies that a problem's capabilities give. */
public final class Policies {
    private Policies() {}

    /** The problem's rollout policy, or else draws from its action space. */
    public static <S, A> Policy<S, A> rollout(Pomdp<S, A, ?> problem) {
        ActionSpace<S, A> actions = problem.actions();
        return problem.rolloutPolicy().orElse(actions::sample);
    }

    /**
     * Takes the action that would be best if the state were revealed after it.
     *
     * @param user who needs it, such as {@code "the planner qmdp"}
     * @throws MissingCapabilityException without state values or a finite set of actions
     */
    public static <S, A> Policy<S, A> qmdp(Pomdp<S, A, ?> problem, String user) {
        StateValues<S, A> values = Capabilities.stateValues(problem, user);
        Function<Belief<S>, List<A>> listed = Capabilities.finiteActions(problem, user);
        return (belief, random) -> {
            List<A> actions = listed.apply(belief);
            A best = actions.get(0);
            double bestValue = Double.NEGATIVE_INFINITY;
            for (A action : actions) {
                double value = qmdpValue(values, belief, action);
                if (value > bestValue) {
                    best = action;
                    bestValue = value;
                }
            }
            return best;
        };
    }

    /** The mean of Q(s, a) over a belief of live states. */
    public static <S, A> double qmdpValue(StateValues<S, A> values, Belief<S> belief, A action) {
        double value = belief.expectation(state -> values.actionValue(state, action));
        if (!Double.isFinite(value)) {
            throw Breach.returned(
                    "StateValues.actionValue", value, "a belief with the state", belief.state(0), "action", action);
        }
        return value;
    }
}
