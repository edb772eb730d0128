package org.irpft.problems.pomdpfile;

import java.util.Arrays;
import java.util.List;
import org.irpft.api.Belief;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.api.ValueIteration;

/** The lower bound of the best blind policy, which repeats one action for ever, and the QMDP upper bound. */
final class BlindAndQmdpBounds<S, A> implements ValueBounds<S> {
    private final StateValues<S, A> optimal;
    private final List<A> actions;
    private final List<StateValues<S, A>> blindPolicies;

    BlindAndQmdpBounds(ValueIteration<S, A> optimal, List<A> actions) {
        this.optimal = optimal;
        this.actions = actions;
        blindPolicies = actions.stream().map(optimal::repeating).toList();
    }

    @Override
    public void prepare(SetUp setUp) {
        // The bounds keep their own tables, so the instance is part of the task's identity.
        setUp.once("value bounds", this, Boolean.class, progress -> {
            optimal.prepare(fraction -> progress.accept(fraction / 2));
            for (int action = 0; action < actions.size(); action++) {
                blindPolicies.get(action).prepare(fraction -> {});
                progress.accept(0.5 + 0.5 * action / actions.size());
            }
            return true;
        });
    }

    @Override
    public double lower(Belief<S> belief) {
        double best = Double.NEGATIVE_INFINITY;
        for (StateValues<S, A> policy : blindPolicies) {
            best = Math.max(best, belief.expectation(policy::value));
        }
        return best;
    }

    @Override
    public double upper(Belief<S> belief) {
        double[] actionValues = new double[actions.size()];
        optimal.meanActionValues(belief, actions, actionValues);
        return Arrays.stream(actionValues).max().orElseThrow();
    }
}
