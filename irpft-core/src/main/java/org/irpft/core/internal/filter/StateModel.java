package org.irpft.core.internal.filter;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;
import org.irpft.core.toolkit.Outcome;
import org.irpft.core.toolkit.Simulator;

/** The simulator of the fully observed problem, which moves one state in place of a belief. */
public final class StateModel<S, A> implements Simulator<S, A> {
    private final Pomdp<S, A, ?> problem;
    private final Objective<S, A, ?> objective;

    public StateModel(Pomdp<S, A, ?> problem) {
        this.problem = problem;
        objective = Objective.of(problem);
    }

    @Override
    public Objective<S, A, ?> objective() {
        return objective;
    }

    @Override
    public boolean filters() {
        return false;
    }

    @Override
    public Belief<S> start(Belief<S> belief, int particles, UniformRandomProvider random) {
        return Particles.only(LiveBelief.of(belief, problem).belief().sample(random));
    }

    @Override
    public Outcome<S> step(Belief<S> belief, A action, UniformRandomProvider random) {
        S state = (belief.size() == 1 ? belief : start(belief, 1, random)).state(0);
        S next = Model.nextState(problem, state, action, random);
        double reward = Model.reward(problem, state, action, next);
        return problem.isTerminal(next)
                ? new Outcome<>(reward, 0, null)
                : new Outcome<>(reward, 1, Particles.only(next));
    }

    @Override
    public double entropy(Belief<S> belief) {
        return 0;
    }

    @Override
    public long updates() {
        return 0;
    }

    @Override
    public Health takeHealth() {
        return Health.UNKNOWN;
    }
}
