package org.irpft.baselines.despot;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.baselines.internal.DeterminisedModel;
import org.irpft.baselines.internal.Scenarios;
import org.irpft.baselines.internal.SearchClock;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.HistoryBeliefs;
import org.irpft.core.toolkit.SearchBounds;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of one search, and gives them their initial bounds. Any method may throw {@link SearchClock.OutOfTime}. */
final class ScenarioTree<S, A, O> {
    /** A rollout of a tracked belief stands for this many scenarios. */
    private static final int SCENARIOS_PER_BELIEF_ROLLOUT = 25;
    /** Smaller groups split into single scenarios by chance, which says nothing about the observations. */
    private static final int SMALLEST_MEASURED_GROUP = 20;

    final int depth;
    final double discount;
    final double lambda;

    private final DeterminisedModel<S, A, O> model;
    private final SearchBounds<S, A> bounds;
    private final SearchClock clock;
    /** Null unless the legal actions depend on the hidden state. */
    private final @Nullable HistoryBeliefs<S, A, O> histories;

    private Health health = Health.UNKNOWN;

    ScenarioTree(
            Pomdp<S, A, O> problem,
            SearchBounds<S, A> bounds,
            @Nullable HistoryBeliefs<S, A, O> histories,
            SearchClock clock,
            int depth,
            double lambda,
            long seed) {
        this.bounds = bounds;
        this.histories = histories;
        this.clock = clock;
        this.depth = depth;
        this.lambda = lambda;
        discount = problem.discount();
        model = new DeterminisedModel<>(problem, seed, clock, bounds::noteTermination);
    }

    ScenarioNode<S, A> root(Scenarios<S> all, Belief<S> belief) {
        Belief<S> history = histories == null ? all : belief;
        double lower = lowerBound(all, history, 0);
        return new ScenarioNode<>(this, all, history, null, lower, bounds.upper(all, depth, lower));
    }

    /** Returns the belief at which the legal actions of a node are listed. */
    Belief<S> beliefAt(ScenarioNode<S, A> node) {
        return histories == null || node.scenarios.size() >= HistoryBeliefs.PARTICLES
                ? node.scenarios
                : HistoryBeliefs.including(node.history, node.scenarios);
    }

    /** Steps a node's scenarios by an action, and bounds the value of each group that results. */
    ActionNode<S, A> evaluate(ScenarioNode<S, A> node, A action) {
        DeterminisedModel.Branches<S> next = model.step(node.scenarios, action, node.depth, histories != null);
        int childDepth = node.depth + 1;
        double[] initialBounds = new double[2 * next.groups().size()];
        double lowers = 0;
        double uppers = 0;
        double plainUppers = 0;
        for (int i = 0; i < next.groups().size(); i++) {
            clock.countMove();
            Scenarios<S> group = next.groups().get(i);
            Belief<S> history = bounds.usesRollouts() && childDepth < depth ? historyOf(group, node, action) : group;
            double lower = lowerBound(group, history, childDepth);
            double upper = bounds.upper(group, depth - childDepth, lower);
            initialBounds[2 * i] = lower;
            initialBounds[2 * i + 1] = upper;
            double weight = node.weightOfChild(group.size());
            lowers += weight * lower;
            uppers += initialUpper(childDepth, weight, lower, upper);
            plainUppers += group.size() * upper;
        }
        if (node.scenarios.size() >= SMALLEST_MEASURED_GROUP && childDepth < depth) {
            measure(next.groups());
        }
        ActionNode<S, A> evaluated = new ActionNode<>(action, node, next.rewards(), initialBounds);
        evaluated.setBounds(lowers, uppers, plainUppers);
        return evaluated;
    }

    /** Returns μ₀ = max(l₀, weight·U₀ − λ), or l₀ at the search's depth. */
    double initialUpper(int nodeDepth, double weight, double plainLower, double plainUpper) {
        return nodeDepth >= depth ? weight * plainLower : Math.max(weight * plainLower, weight * plainUpper - lambda);
    }

    /** Makes the children of an action by replaying its step. */
    List<ScenarioNode<S, A>> childrenOf(ActionNode<S, A> via, double[] initialBounds) {
        ScenarioNode<S, A> parent = via.parent;
        List<Scenarios<S>> groups = model.step(parent.scenarios, via.action, parent.depth, histories != null)
                .groups();
        if (2 * groups.size() != initialBounds.length) {
            throw new ModelException(
                    "nextState or observe gave different results for the same random numbers. despot needs a model"
                            + " that draws only from the generator it is given; irpft check tests this");
        }
        List<ScenarioNode<S, A>> children = new ArrayList<>(groups.size());
        for (int i = 0; i < groups.size(); i++) {
            Scenarios<S> group = groups.get(i);
            children.add(new ScenarioNode<>(
                    this,
                    group,
                    historyOf(group, parent, via.action),
                    via,
                    initialBounds[2 * i],
                    initialBounds[2 * i + 1]));
        }
        return List.copyOf(children);
    }

    @SuppressWarnings("unchecked") // While beliefs are tracked, every group holds an observation of the problem.
    private Belief<S> historyOf(Scenarios<S> group, ScenarioNode<S, A> parent, A action) {
        if (histories == null || group.size() >= HistoryBeliefs.PARTICLES) {
            return group;
        }
        clock.check();
        // Negative depths select streams that no rollout uses.
        UniformRandomProvider random = model.streamOf(group, -1 - parent.depth);
        return histories.after(parent.history, action, (O) group.observation, group.state(0), random);
    }

    private double lowerBound(Scenarios<S> group, Belief<S> history, int at) {
        if (!bounds.usesRollouts()) {
            return bounds.lower(group);
        }
        if (histories == null) {
            return model.rollOut(group, bounds.policy(), at, depth);
        }
        // A rollout over scenarios would soon show the policy single scenarios, and with them the hidden state.
        Leaf<S, A> rollout = Leaf.rollout((belief, random) -> {
            clock.check();
            return bounds.policy().action(belief, random);
        });
        UniformRandomProvider random = model.streamOf(group, at);
        int rollouts = 1 + group.size() / SCENARIOS_PER_BELIEF_ROLLOUT;
        double sum = 0;
        for (int i = 0; i < rollouts; i++) {
            sum += rollout.value(history, depth - at, histories.simulator(), random);
        }
        return sum / rollouts;
    }

    /** Counts an update for each scenario, whose effective sample size is the size of the group that the scenario joins. */
    private void measure(List<Scenarios<S>> groups) {
        long scenarios = 0;
        double sizes = 0;
        long singles = 0;
        for (Scenarios<S> group : groups) {
            scenarios += group.size();
            sizes += (double) group.size() * group.size();
            singles += group.size() == 1 ? 1 : 0;
        }
        health = health.plus(Health.of(scenarios, sizes, singles));
    }

    /** Returns how often an observation left a scenario alone, so that the search took its state as known. */
    Health health() {
        return health;
    }
}
