package org.irpft.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ContractViolation;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;

/**
 * One transition sampled from the model, used as the arguments with which the checks call the
 * model's methods.
 */
record Probe<S, A, O>(S state, A action, S next, O observation) {
    private static final int COUNT = 2000;
    private static final int EPISODE_STEPS = 25;

    /**
     * Collects probes from episodes of random actions, and throws at the first result that violates
     * the contract.
     */
    static <S, A, O> List<Probe<S, A, O>> walk(Pomdp<S, A, O> problem, UniformRandomProvider random) {
        Objective.of(problem);
        List<Probe<S, A, O>> probes = new ArrayList<>();
        for (int episode = 0; episode < COUNT && probes.size() < COUNT; episode++) {
            S state = Model.initialState(problem, random);
            for (int step = 0; step < EPISODE_STEPS && !problem.isTerminal(state); step++) {
                A action = problem.actions().sample(Belief.certain(state), random);
                if (action == null) {
                    throw ContractViolation.returned("ActionSpace.sample", null, "state", state);
                }
                S next = Model.nextState(problem, state, action, random);
                Probe<S, A, O> probe = new Probe<>(state, action, next, Model.observe(problem, action, next, random));
                probe.score(problem);
                probes.add(probe);
                state = next;
            }
        }
        if (probes.isEmpty()) {
            throw new ModelException("initialState gives only terminal states");
        }
        return probes;
    }

    private void score(Pomdp<S, A, O> problem) {
        Model.reward(problem, state, action, next);
        if (problem.hasObservationDensity()) {
            Model.logLikelihood(problem, action, next, observation);
        }
        problem.transitionDensity().ifPresent(density -> Model.logTransition(density, state, action, next));
        problem.coordinates().map(axes -> axes.toArray(next)).ifPresent(position -> {
            if (!Arrays.stream(position).allMatch(Double::isFinite)) {
                throw ContractViolation.returned("Coordinates.read", position, "state", next);
            }
        });
    }

    @Override
    public String toString() {
        return "state " + Text.show(state) + " and action " + Text.show(action);
    }
}
