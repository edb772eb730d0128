package org.irpft.core.parts;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.toolkit.Outcome;
import org.irpft.core.toolkit.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the value of a leaf by the discounted return of one rollout of a policy.
 *
 * @param ofStates if not null, the simulator that replaces the search's simulator and moves a
 *     single state drawn from the belief
 */
record Rollout<S, A>(Policy<S, A> policy, @Nullable Simulator<S, A> ofStates) implements Leaf<S, A> {
    @Override
    public double value(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
        return tail(belief, steps, simulator, random).value();
    }

    @Override
    public Tail<S> tail(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
        Belief<S> start = ofStates != null && belief.size() > 1 ? Particles.only(belief.sample(random)) : belief;
        return extend(belief, new Tail<>(0, 0, start, 1), steps, simulator, random);
    }

    @Override
    public Tail<S> extend(
            Belief<S> belief, Tail<S> tail, int extraSteps, Simulator<S, A> simulator, UniformRandomProvider random) {
        Simulator<S, A> used = ofStates == null ? simulator : ofStates;
        double discount = used.objective().problem().discount();
        Belief<S> tip = tail.tip();
        double value = tail.value();
        double scale = tail.scale();
        for (int step = 0; step < extraSteps && tip != null; step++) {
            Outcome<S> outcome = used.step(tip, policy.action(tip, random), random);
            value += scale * outcome.reward();
            scale *= discount * outcome.survival();
            tip = outcome.next();
        }
        return new Tail<>(value, tail.steps() + extraSteps, tip, scale);
    }
}
