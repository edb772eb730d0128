package org.irpft.baselines.adaops;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.baselines.internal.Ceiling;
import org.irpft.baselines.internal.Determinised;
import org.irpft.baselines.internal.Scenarios;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.Simulator;
import org.jspecify.annotations.Nullable;

/** Bounds for beliefs over one list of states. What depends on a state alone is computed once for them all. */
final class SiblingBounds<S, A> {
    private final Objective<S, A, ?> objective;
    private final Ceiling<S> ceiling;
    private final @Nullable ValueBounds<S> own;
    private final @Nullable StateValues<S, A> values;
    private final Leaf<S, A> rollout;
    private final Simulator<S, A> simulator;
    private final boolean blind;

    /** The rollout policy, if it can be followed over scenarios. One trajectory of beliefs is too noisy to be a good bound. */
    private final @Nullable Policy<S, A> overScenarios;

    private long seed;
    private long scenarioUpdates;

    private List<S> states = List.of();
    private List<A> valued = List.of();
    private double[][] actionValues = new double[0][];
    private double[] returns = new double[0];

    SiblingBounds(Objective<S, A, ?> objective, Ceiling<S> ceiling, boolean finiteHorizon) {
        Pomdp<S, A, ?> problem = objective.problem();
        this.objective = objective;
        this.ceiling = ceiling;
        own = finiteHorizon ? null : problem.valueBounds().orElse(null);
        values = finiteHorizon || own != null ? null : problem.stateValues().orElse(null);
        rollout = Leaf.rollout(Policies.rollout(problem));
        // A policy that saw the true state would earn more than any real one, so only random actions follow single
        // states.
        blind = problem.rolloutPolicy().isEmpty();
        simulator = blind ? Simulator.ofStates(problem) : Simulator.of(objective);
        overScenarios =
                !blind && own == null && Suitability.observationsRepeat(problem) ? Policies.rollout(problem) : null;
    }

    /** The rollouts of one search have the same random numbers, so that luck cancels in their differences. */
    void beginSearch(UniformRandomProvider random) {
        seed = overScenarios == null ? 0 : random.nextLong();
    }

    long updates() {
        return simulator.updates() + scenarioUpdates;
    }

    void begin(List<S> shared) {
        states = shared;
        valued = List.of();
        returns = new double[0];
    }

    double lower(Reweighted<S> belief, int steps, UniformRandomProvider random) {
        if (own != null) {
            return Ceiling.finite(own.lower(belief.support()), "a lower bound", belief);
        }
        if (overScenarios != null) {
            Determinised<S, A, ?> model = new Determinised<>(objective.problem(), seed);
            double value =
                    model.rollOut(Scenarios.of(Beliefs.evenDraws(belief, belief.size())), overScenarios, 0, steps);
            scenarioUpdates += model.moves() / belief.size();
            return value;
        }
        if (!blind) {
            return rollout.value(belief, steps, simulator, random);
        }
        if (returns.length == 0) {
            returns = states.stream()
                    .mapToDouble(state -> rollout.value(Belief.certain(state), steps, simulator, random))
                    .toArray();
        }
        return belief.mean(returns);
    }

    /** With state values it is QMDP's. */
    @SuppressWarnings("ReferenceEquality") // Identity only saves work.
    double upper(Reweighted<S> belief, int steps) {
        StateValues<S, A> known = values;
        if (known == null) {
            return ceiling.of(belief, steps);
        }
        List<A> legal = objective.problem().actions().list(belief).orElseThrow();
        if (legal != valued) {
            valued = legal;
            actionValues = new double[legal.size()][states.size()];
            for (int a = 0; a < legal.size(); a++) {
                A action = legal.get(a);
                Arrays.setAll(actionValues[a], i -> known.actionValue(states.get(i), action));
            }
        }
        double best = Double.NEGATIVE_INFINITY;
        for (double[] column : actionValues) {
            best = Math.max(best, belief.mean(column));
        }
        return Ceiling.finite(best, "an upper bound", belief);
    }
}
