package org.irpft.api;

import java.util.List;
import org.irpft.api.internal.Text;

/**
 * A reward r(s, a, s′, o) that also reads the observation. The true episode pays it. Planners, value iteration and the
 * solver use its mean over the observation, which gives every policy the same expected return. {@link Pomdp#reward} must
 * return that mean: in closed form, or from {@link #mean} if the observations can be listed.
 *
 * @since 0.3.0
 */
@FunctionalInterface
public interface ObservationReward<S, A, O> {
    /** Returns r(s, a, s′, o). The value must be finite. */
    double reward(S state, A action, S next, O observation);

    /**
     * Returns Σₒ Z(o | a, s′)·r(s, a, s′, o), with the probabilities of {@link Pomdp#logObservationDensity}.
     *
     * @param observations every observation that is possible after this transition, each once
     * @throws ModelException if their probabilities do not sum to 1
     */
    default double mean(Pomdp<S, A, O> problem, List<O> observations, S state, A action, S next) {
        double total = 0;
        double sum = 0;
        for (O observation : observations) {
            double probability = Math.exp(problem.logObservationDensity(action, next, observation));
            if (probability != 0) {
                total += probability;
                sum += probability * reward(state, action, next, observation);
            }
        }
        if (!(Math.abs(total - 1) <= 1e-6)) {
            throw new ModelException("the observations listed for the observation reward have the total probability "
                    + total + " after the action " + Text.show(action) + " in the state " + Text.show(next)
                    + "; list each possible observation once");
        }
        return sum / total;
    }
}
