package org.irpft.problems.lightdark10;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.problems.lightdark10.LightDark10.State;

/**
 * Follows the better of two plans. The first plan walks to the goal now, and succeeds with the probability that the belief
 * gives. The second plan walks to the light first, and is assumed to succeed.
 */
record LightThenGoal(double light, double discount) implements Policy<State, Integer> {
    @Override
    public Integer action(Belief<State> belief, UniformRandomProvider random) {
        double mean = belief.expectation(State::position);
        double offset = Math.rint(mean);
        double success =
                belief.expectation(state -> Math.abs(state.position() - offset) < LightDark10.GOAL_RADIUS ? 1 : 0);
        // Even at the light, a further reading takes a step.
        double detour = Math.max(1, Math.abs(light - mean)) + Math.abs(light) - Math.abs(offset);
        if (2 * success - 1 >= Math.pow(discount, detour) - 1e-9) {
            return offset == 0 ? LightDark10.STOP : offset > 0 ? -1 : 1;
        }
        return mean < light ? 1 : -1;
    }
}
