package org.irpft.core.toolkit;

import java.util.List;
import java.util.function.Function;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.internal.ContractViolation;

/** Policies that are derived from a problem's capabilities. */
public final class Policies {
    private Policies() {}

    /** Returns the problem's rollout policy, or a policy of random actions if the problem has none. */
    public static <S, A> Policy<S, A> rollout(Pomdp<S, A, ?> problem) {
        ActionSpace<S, A> actions = problem.actions();
        return problem.rolloutPolicy().orElse(actions::sample);
    }

    /**
     * Returns the QMDP policy, which takes the action with the largest Σ_s b(s)·Q(s, a). That action would be best if the state were revealed after it.
     *
     * @param user names the component that needs the policy in messages, such as {@code "the planner qmdp"}
     * @throws MissingCapabilityException if the problem lacks state values or discrete actions
     */
    public static <S, A> Policy<S, A> qmdp(Pomdp<S, A, ?> problem, String user) {
        StateValues<S, A> values = Capabilities.stateValues(problem, user);
        Function<Belief<S>, List<A>> listed = Capabilities.finiteActions(problem, user);
        return (belief, random) -> {
            List<A> actions = listed.apply(belief);
            double[] means = qmdpValues(values, belief, actions);
            int best = 0;
            for (int a = 1; a < means.length; a++) {
                best = means[a] > means[best] ? a : best;
            }
            return actions.get(best);
        };
    }

    /** Returns Σ_s b(s)·Q(s, a) for each action. The belief must hold only non-terminal states. */
    public static <S, A> double[] qmdpValues(StateValues<S, A> values, Belief<S> belief, List<A> actions) {
        double[] means = new double[actions.size()];
        values.meanActionValues(belief, actions, means);
        for (int a = 0; a < means.length; a++) {
            if (!Double.isFinite(means[a])) {
                throw ContractViolation.returned(
                        "StateValues.actionValue",
                        means[a],
                        "a belief with the state",
                        belief.state(0),
                        "action",
                        actions.get(a));
            }
        }
        return means;
    }
}
