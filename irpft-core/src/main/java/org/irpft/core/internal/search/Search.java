package org.irpft.core.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.SetUp;
import org.irpft.api.internal.ContractViolation;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.internal.tree.TreeCopier;
import org.irpft.core.internal.tree.TreeSettings;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.RewardScale;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** Monte Carlo tree search with double progressive widening: the paper's Algorithm 2, and the loop of every tree search here. */
public final class Search<S, A, N extends DecisionNode<A, N>> implements Planner<S, A>, TreeView.Source {
    private final TreeSettings<S, A> settings;
    private final Walk<S, A, N> walk;
    private final Simulator<S, A> simulator;
    private final double discount;
    private final List<Step<A, N>> path = new ArrayList<>();
    private @Nullable DecisionNode<A, N> lastRoot;
    private int episodeStep;

    public Search(TreeSettings<S, A> settings, Walk<S, A, N> walk) {
        this.settings = settings;
        this.walk = walk;
        simulator = walk.simulator();
        discount = simulator.objective().problem().discount();
        settings.leaf().check(simulator);
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        return plan(belief, settings.budget().start(deadline), random, random);
    }

    /** A search whose root draws its new actions from a stream of their own. */
    Decision<A> plan(
            Belief<S> belief, Budget.Meter meter, UniformRandomProvider random, UniformRandomProvider proposing) {
        settings.selection().proposeAtRootBy(proposing);
        long updatesBefore = simulator.updates();
        int depth = settings.depthAt(episodeStep);
        LiveBelief<S> live = LiveBelief.of(belief, simulator.objective().problem());
        DecisionNode<A, N> root = new DecisionNode<>();
        lastRoot = root;
        walk.begin(live, random);
        do {
            simulate(root, depth, random);
        } while (!meter.isSpent(root.selections, simulator.updates() - updatesBefore));
        return walk.report(
                settings.decide(root, live.share())
                        .withEffort(root.selections, simulator.updates() - updatesBefore)
                        .withHealth(simulator.takeHealth()),
                root);
    }

    /** It is a loop, so that depth costs no stack. */
    private void simulate(DecisionNode<A, N> root, int depth, UniformRandomProvider random) {
        path.clear();
        walk.restart(random);
        DecisionNode<A, N> node = root;
        for (int remaining = depth - 1; ; remaining--) {
            ActionNode<A, N> action = settings.selection().select(node, walk.belief(), node == root, random);
            Step<A, N> step = settings.observationWidening().allows(action.children.size(), action.visits)
                    ? walk.expand(node, action, remaining, random)
                    : walk.revisit(node, action, random);
            if (step == null) {
                return;
            }
            path.add(step);
            if (step.survival() == 0 || step.to().visits == 0 || remaining == 0) {
                backUp(step.survival() == 0 ? 0 : leafValue(step.to(), remaining, random));
                return;
            }
            node = step.to();
        }
    }

    private double leafValue(N node, int remaining, UniformRandomProvider random) {
        double value = walk.leafValue(node, settings.leafAt(episodeStep, remaining), remaining, random);
        if (!Double.isFinite(value)) {
            throw ContractViolation.returned(
                    "Leaf.value",
                    value,
                    "a belief with the state",
                    walk.belief().state(0));
        }
        return value;
    }

    private void backUp(double leafValue) {
        double value = leafValue;
        for (int i = path.size() - 1; i >= 0; i--) {
            Step<A, N> step = path.get(i);
            step.to().visits++;
            step.to().sumOfFutures += value;
            value = step.reward() + discount * step.survival() * value;
            step.from().record(step.action(), 1, value);
            value += i == 0 ? 0 : step.from().revalue(settings.backup());
        }
        walk.backedUp(path.get(0));
    }

    @Override
    public void advance(A action) {
        if (lastRoot != null) {
            walk.harvest(lastRoot, action, settings.depthAt(episodeStep));
        }
        lastRoot = null;
        path.clear();
        settings.leaf().advance();
        episodeStep++;
    }

    @Override
    public void prepare(SetUp setUp) {
        walk.prepare(setUp);
        settings.leaf().prepare(setUp);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        simulator.warnings().stream(),
                        RewardScale.explorationWarnings(
                                simulator.objective(), settings.selection().exploration())
                                .stream())
                .toList();
    }

    /** Returns the root of the tree behind the latest decision. */
    public DecisionNode<A, N> root() {
        return requireNonNull(lastRoot, "there has been no search at this step");
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return TreeCopier.copy(root(), nodes, walk::describe);
    }
}
