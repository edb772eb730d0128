package org.irpft.baselines.adaops;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.baselines.internal.DeterminisedModel;
import org.irpft.baselines.internal.Scenarios;
import org.irpft.baselines.internal.SearchClock;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.Tail;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.HistoryBeliefs;
import org.irpft.core.toolkit.SearchBounds;
import org.irpft.core.toolkit.Simulator;

/** Gives initial bounds to sibling beliefs, which weight one list of states. What depends only on a state is computed once. */
final class SiblingBounds<S, A> {
    /** How the rollouts of the lower bound are simulated. */
    private enum Rollouts {
        /** From each state, with random actions. A policy that saw the state would earn more than any real policy can. */
        OF_STATES,
        /** Over scenarios that split by their observations, which is less noisy than one trajectory of beliefs. */
        OF_SCENARIOS,
        /** One trajectory of beliefs, where observations never repeat. */
        OF_BELIEFS,
        /** One trajectory of tracked beliefs, where the legal actions depend on the hidden state. */
        OF_HISTORIES
    }

    private final Pomdp<S, A, ?> problem;
    private final SearchBounds<S, A> bounds;
    private final Function<Belief<S>, List<A>> legalActions;
    private final HistoryBeliefs<S, A, ?> histories;
    private final SearchClock clock;
    private final Leaf<S, A> rollout;
    private final Simulator<S, A> simulator;

    private Rollouts rollouts;
    private long seed;
    /** The belief updates of the rollouts that do not run on {@link #simulator}. */
    private long otherUpdates;

    /** The return of a rollout from each of the siblings' states; empty until it is needed. */
    private double[] returns = new double[0];
    /** Q(s, a) for each of {@link #valuedActions} and each of the siblings' states; NaN until it is needed. */
    private double[][] actionValues = new double[0][];

    private List<A> valuedActions = List.of();

    SiblingBounds(
            Objective<S, A, ?> objective,
            SearchBounds<S, A> bounds,
            Function<Belief<S>, List<A>> legalActions,
            SearchClock clock) {
        problem = objective.problem();
        this.bounds = bounds;
        this.legalActions = legalActions;
        this.clock = clock;
        histories = new HistoryBeliefs<>(problem);
        rollout = Leaf.rollout((belief, random) -> {
            clock.check();
            return bounds.policy().action(belief, random);
        });
        if (!bounds.usesRollouts() || problem.rolloutPolicy().isEmpty()) {
            rollouts = Rollouts.OF_STATES;
        } else {
            rollouts = Suitability.observationsRepeat(problem) ? Rollouts.OF_SCENARIOS : Rollouts.OF_BELIEFS;
        }
        simulator = rollouts == Rollouts.OF_BELIEFS ? Simulator.of(objective) : Simulator.ofStates(problem);
    }

    void prepare(SetUp setUp) {
        bounds.prepare(setUp);
        if (bounds.usesRollouts()) {
            histories.prepare(setUp);
        }
    }

    /** The rollouts over scenarios of one search use common random numbers, so that noise cancels in their differences. */
    void beginSearch(Belief<S> root, UniformRandomProvider random) {
        if (bounds.usesRollouts() && histories.areNeededAt(root)) {
            rollouts = Rollouts.OF_HISTORIES;
        }
        seed = rollouts == Rollouts.OF_SCENARIOS ? random.nextLong() : 0;
    }

    /** Returns the number of belief updates that all rollouts so far have made. */
    long updates() {
        return simulator.updates() + otherUpdates;
    }

    /** Sets the bounds of the children of one action, after which so many steps of the search's depth remain. */
    void assign(List<PackedNode<S, A>> siblings, int steps, UniformRandomProvider random) {
        if (steps == 0 && bounds.usesRollouts()) {
            return;
        }
        valuedActions = List.of();
        returns = new double[0];
        for (PackedNode<S, A> node : siblings) {
            clock.check();
            Belief<S> support = node.belief.support();
            node.lower = bounds.usesRollouts() ? rollOut(node.belief, support, steps, random) : bounds.lower(support);
            // Value bounds count all steps, so a leaf at the search's depth keeps its lower bound as its value.
            node.upper = steps == 0 ? node.lower : upper(node.belief, support, steps, node.lower);
        }
    }

    private double rollOut(Reweighted<S> belief, Belief<S> support, int steps, UniformRandomProvider random) {
        return switch (rollouts) {
            case OF_STATES -> meanOfStateRollouts(belief, steps, random);
            case OF_SCENARIOS -> {
                DeterminisedModel<S, A, ?> model =
                        new DeterminisedModel<>(problem, seed, clock, bounds::noteTermination);
                Scenarios<S> scenarios = Scenarios.of(Beliefs.evenDraws(belief, belief.size()));
                double value = model.rollOut(scenarios, bounds.policy(), 0, steps);
                otherUpdates += model.moves() / belief.size();
                yield value;
            }
            // The rollout has as many particles as the siblings have states, however few of them have weight.
            case OF_BELIEFS ->
                valueOf(rollout.tail(simulator.start(support, belief.size(), random), steps, simulator, random));
            case OF_HISTORIES -> {
                otherUpdates += steps;
                yield valueOf(rollout.tail(support, steps, histories.simulator(), random));
            }
        };
    }

    private double meanOfStateRollouts(Reweighted<S> belief, int steps, UniformRandomProvider random) {
        if (returns.length == 0) {
            returns = belief.states().stream()
                    .mapToDouble(state -> valueOf(rollout.tail(Belief.certain(state), steps, simulator, random)))
                    .toArray();
        }
        return belief.mean(returns);
    }

    private double valueOf(Tail<S> finished) {
        if (finished.tip() == null) {
            bounds.noteTermination();
        }
        return finished.value();
    }

    private double upper(Reweighted<S> belief, Belief<S> support, int steps, double lower) {
        StateValues<S, A> values = bounds.stateValues().orElse(null);
        return values == null
                ? bounds.upper(support, steps, lower)
                : bounds.upperFrom(qmdpValue(values, belief, legalActions.apply(support)), support, steps, lower);
    }

    /** Returns max_a Σ_s b(s)·Q(s, a). Q is not asked about a state of zero weight, in which the action may be illegal. */
    @SuppressWarnings("ReferenceEquality") // The same list means that the table can be kept.
    private double qmdpValue(StateValues<S, A> values, Reweighted<S> belief, List<A> legal) {
        if (legal != valuedActions) {
            valuedActions = legal;
            actionValues = new double[legal.size()][belief.size()];
            Arrays.stream(actionValues).forEach(row -> Arrays.fill(row, Double.NaN));
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int a = 0; a < legal.size(); a++) {
            clock.countMove();
            double[] row = actionValues[a];
            double mean = 0;
            for (int i = 0; i < row.length; i++) {
                if (belief.weight(i) > 0) {
                    if (Double.isNaN(row[i])) {
                        row[i] = values.actionValue(belief.state(i), legal.get(a));
                    }
                    mean += belief.weight(i) * row[i];
                }
            }
            best = Math.max(best, mean);
        }
        return best;
    }
}
