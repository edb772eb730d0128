package org.irpft.core.internal.leaf;

import java.util.function.Function;
import org.irpft.api.ActionSpace;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.core.LeafValue;
import org.irpft.core.internal.filter.BeliefModel;

/** Makes the leaf that a name stands for. */
public final class Leaves {
    private Leaves() {}

    /** The policy of a problem's rollouts. */
    public static <S, A> Policy<S, A> rolloutPolicy(Pomdp<S, A, ?> problem) {
        ActionSpace<S, A> actions = problem.actions();
        return problem.rolloutPolicy().orElse(actions::sample);
    }

    /**
     * A leaf for one planner.
     *
     * @param oneState whether the search carries a single state, not a belief
     */
    public static <S, A> Leaf<S> create(
            LeafValue kind, BeliefModel<S, A, ?> model, RolloutMemory.Settings memory, boolean oneState) {
        Pomdp<S, A, ?> problem = model.problem();
        Function<Policy<S, A>, Leaf<S>> rollout =
                policy -> oneState ? Rollout.ofOneState(problem, policy) : Rollout.ofBeliefs(model, policy);
        return switch (kind) {
            case ROLLOUT -> rollout.apply(rolloutPolicy(problem));
            case STATE_ROLLOUT -> Rollout.ofOneState(problem, rolloutPolicy(problem));
            case VALUE -> Leaf.value(stateValues(problem, "value"));
            case QMDP_ROLLOUT -> rollout.apply(QmdpPolicy.of(problem, stateValues(problem, "qmdp-rollout")));
            case MEMORY -> {
                if (oneState) {
                    throw new IllegalArgumentException(
                            "the leaf memory remembers beliefs, and pomcpow carries one state; give pomcpow another leaf");
                }
                yield new RolloutMemory<>(model, rolloutPolicy(problem), memory);
            }
            case ZERO -> Leaf.zero();
        };
    }

    private static <S, A> StateValues<S, A> stateValues(Pomdp<S, A, ?> problem, String leaf) {
        return problem.stateValues()
                .orElseThrow(() -> new MissingCapabilityException(
                        "the leaf " + leaf,
                        "values of its states",
                        "implement Pomdp.stateValues(), perhaps with ValueIteration, or use the leaf rollout"));
    }
}
