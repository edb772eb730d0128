package org.irpft.core.internal.leaf;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.Outcome;
import org.irpft.core.internal.filter.Particles;

/** Follows a policy, and pays the reward of each step. */
public final class Rollout<S> implements Leaf<S> {
    /** One step under the policy. */
    @FunctionalInterface
    interface Stepper<S> {
        Outcome<S> step(Particles<S> belief, UniformRandomProvider random);
    }

    private final Stepper<S> stepper;
    private final double discount;
    private final boolean oneState;

    private Rollout(Stepper<S> stepper, double discount, boolean oneState) {
        this.stepper = stepper;
        this.discount = discount;
        this.oneState = oneState;
    }

    /** In belief space, with the full reward. */
    public static <S, A> Rollout<S> ofBeliefs(BeliefModel<S, A, ?> model, Policy<S, A> policy) {
        return new Rollout<>(
                (belief, random) -> model.step(belief, policy.action(belief, random), Likelihood.ORDERED, random),
                model.problem().discount(),
                false);
    }

    /** From one state drawn from the belief, which the policy then sees, with the state reward alone. */
    public static <S, A> Rollout<S> ofOneState(Pomdp<S, A, ?> problem, Policy<S, A> policy) {
        Stepper<S> stepper = (certain, random) -> {
            A action = policy.action(certain, random);
            S next = Model.nextState(problem, certain.state(0), action, random);
            double reward = Model.reward(problem, certain.state(0), action, next);
            return problem.isTerminal(next)
                    ? new Outcome<>(reward, 0, null)
                    : new Outcome<>(reward, 1, Particles.only(next));
        };
        return new Rollout<>(stepper, problem.discount(), true);
    }

    Outcome<S> step(Particles<S> belief, UniformRandomProvider random) {
        return stepper.step(belief, random);
    }

    @Override
    public Tail<S> evaluate(Particles<S> belief, int steps, UniformRandomProvider random) {
        Particles<S> start = oneState && belief.size() > 1 ? Particles.only(belief.sample(random)) : belief;
        return extend(belief, new Tail<>(0, 0, start, 1), steps, random);
    }

    @Override
    public Tail<S> extend(Particles<S> belief, Tail<S> tail, int extraSteps, UniformRandomProvider random) {
        Particles<S> tip = tail.tip();
        double value = tail.value();
        double scale = tail.scale();
        for (int step = 0; step < extraSteps && tip != null; step++) {
            Outcome<S> outcome = stepper.step(tip, random);
            value += scale * outcome.reward();
            scale *= discount * outcome.survival();
            tip = outcome.next();
        }
        return new Tail<>(value, tail.steps() + extraSteps, tip, scale);
    }
}
