package org.irpft.baselines.adaops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.ValueBounds;
import org.irpft.api.spi.Part;
import org.irpft.baselines.internal.ArgMax;
import org.irpft.baselines.internal.CutExpansions;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.baselines.internal.RootParticles;
import org.irpft.baselines.internal.Rounding;
import org.irpft.baselines.internal.SearchClock;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.parts.BoundsProvider;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.RewardScale;
import org.irpft.core.toolkit.SearchBounds;
import org.irpft.core.toolkit.TreeView;

/** Adaptive online packing-guided search (Wu et al. 2021). */
final class AdaOps<S, A, O> implements Planner<S, A>, TreeView.Source {
    private static final String NAME = "the planner adaops";

    private final Objective<S, A, O> objective;
    private final Pomdp<S, A, O> problem;
    private final AdaOpsProvider.Parameters keys;
    private final Function<Belief<S>, List<A>> legalActions;
    private final SearchBounds<S, A> bounds;
    private final SiblingBounds<S, A> siblingBounds;
    private final AdaptiveResampler<S> resampler;
    private final Packer<S, A, O> packer;
    private final SearchClock clock = new SearchClock();
    private final CutExpansions cutExpansions = new CutExpansions();
    private final List<PackedNode<S, A>> pathNodes = new ArrayList<>();
    private final List<PackedNode.ActionNode<S, A>> pathActions = new ArrayList<>();

    private PackedNode<S, A> root = new PackedNode<>(new Reweighted<>(List.of(), new double[0]), "");
    private int depth;
    private int episodeStep;
    /** The updates of this search's expansions, less those of earlier searches' rollouts. */
    private long updates;

    AdaOps(Objective<S, A, O> objective, AdaOpsProvider.Parameters keys, Optional<Part<BoundsProvider<?>>> boundsPart) {
        this.objective = objective;
        this.keys = keys;
        problem = objective.problem();
        Suitability.requireStateRewards(objective, NAME);
        Capabilities.requireObservationDensity(problem, NAME);
        legalActions = Capabilities.finiteActions(problem, NAME);
        SearchBounds.Builder<S, A> builder = SearchBounds.builder(
                        problem, NAME, keys.reach().depth())
                .finiteHorizon(keys.reach().finiteHorizon());
        keys.largestReward().ifPresent(builder::largestReward);
        boundsPart.ifPresent(part -> builder.valueBounds(part.<ValueBounds<S>>create(ValueBounds.class, objective)));
        bounds = builder.build();
        siblingBounds = new SiblingBounds<>(objective, bounds, legalActions, clock);
        resampler = new AdaptiveResampler<>(problem, keys);
        packer = new Packer<>(problem, keys.delta(), clock, bounds::noteTermination);
    }

    @Override
    public void prepare(SetUp setUp) {
        siblingBounds.prepare(setUp);
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget budget = keys.reach().budget();
        Budget.Meter meter =
                (keys.updates().isPresent() ? budget.withUpdates(keys.updates().getAsInt()) : budget).start(deadline);
        RootParticles<S> particles = RootParticles.of(belief, problem, random).orElse(null);
        if (particles == null) {
            return Decision.of(Policies.rollout(problem).action(belief, random));
        }
        Belief<S> live = particles.live();
        List<A> legal = legalActions.apply(live);
        updates = -siblingBounds.updates();
        siblingBounds.beginSearch(live, random);
        depth = keys.reach().depthAt(episodeStep, objective);
        root = new PackedNode<>(resampler.resample(live, random), "");
        root.trials = 1;
        clock.start(meter);
        try {
            // Unlike any other node, the root keeps the actions that were evaluated if time runs out.
            legal.forEach(action -> root.actions.add(evaluate(root.belief, action, 0, random)));
            root.backUp();
            for (; hasGap() && !meter.isSpent(root.trials, updates()); root.trials++) {
                trial(meter, random);
            }
        } catch (SearchClock.OutOfTime stopped) {
            // The bounds of every finished expansion have been backed up, and are used below.
        } finally {
            clock.stop();
        }

        cutExpansions.record(root.actions.size(), legal.size());
        double share = particles.share();
        return Decision.of(root.actions.isEmpty() ? bounds.policy().action(live, random) : bestAction(random))
                .withValues(root.actions.stream()
                        .map(node -> new Decision.ActionValue<>(node.action, share * node.lower, node.visits()))
                        .toList())
                .withEffort(root.trials, updates())
                .withHealth(packer.takeHealth());
    }

    private boolean hasGap() {
        return root.upper - root.lower > keys.gap() + Rounding.between(root.lower, root.upper);
    }

    /** The action with the best lower bound; ties are broken at random. */
    private A bestAction(UniformRandomProvider random) {
        PackedNode.ActionNode<S, A> first = ArgMax.of(root.actions, node -> node.lower);
        double least = first.lower - Rounding.between(first.lower, first.upper);
        List<PackedNode.ActionNode<S, A>> tied =
                root.actions.stream().filter(node -> node.lower >= least).toList();
        return tied.get(random.nextInt(tied.size())).action;
    }

    private long updates() {
        return updates + siblingBounds.updates();
    }

    private PackedNode.ActionNode<S, A> evaluate(Belief<S> belief, A action, int at, UniformRandomProvider random) {
        PackedNode.ActionNode<S, A> node = packer.step(belief, action, random);
        updates += Math.max(1, node.children.size());
        siblingBounds.assign(node.children, depth - at - 1, random);
        node.backUp(problem.discount());
        return node;
    }

    private void expand(PackedNode<S, A> node, int at, UniformRandomProvider random) {
        // The legal actions are listed before resampling, which can drop the state that forbids an action.
        Belief<S> support = node.belief.support();
        List<A> legal = legalActions.apply(support);
        Belief<S> belief =
                node.belief.designEffect() > keys.designEffect() ? resampler.resample(node.belief, random) : support;
        node.actions.addAll(legal.stream()
                .map(action -> evaluate(belief, action, at, random))
                .toList());
        node.backUp();
    }

    /** Follows the best upper bounds and the largest excess uncertainty down the tree, and expands the leaves on the way. */
    private void trial(Budget.Meter meter, UniformRandomProvider random) {
        pathNodes.clear();
        pathActions.clear();
        PackedNode<S, A> node = root;
        for (double scale = 1 / problem.discount(); ; scale /= problem.discount()) {
            PackedNode.ActionNode<S, A> action = node.mostPromising();
            if (action.children.isEmpty() || pathActions.size() + 1 == depth) {
                return;
            }
            pathNodes.add(node);
            pathActions.add(action);
            double allowance = allowance(scale);
            node = ArgMax.of(
                    action.children,
                    child -> child.upper > child.lower
                            ? child.probability * (child.upper - child.lower - allowance)
                            : Double.NEGATIVE_INFINITY);
            node.trials++;
            if (node.actions.isEmpty()) {
                expand(node, pathActions.size(), random);
                if (!backUp() || node.upper - node.lower <= allowance(scale) || meter.isSpent(root.trials, updates())) {
                    return;
                }
            }
        }
    }

    /** Returns the gap that a node may keep: ξ·(the root's gap)·scale, where the scale is γ^(−depth). */
    private double allowance(double scale) {
        return keys.xi() * (root.upper - root.lower) * scale;
    }

    /** Backs up the path, and returns whether each of its actions still has the best upper bound. */
    private boolean backUp() {
        boolean stillBest = true;
        for (int i = pathActions.size() - 1; i >= 0; i--) {
            PackedNode<S, A> node = pathNodes.get(i);
            PackedNode.ActionNode<S, A> action = pathActions.get(i);
            action.backUp(problem.discount());
            node.backUp();
            stillBest &= action.upper >= node.upper;
        }
        return stillBest;
    }

    @Override
    public void advance(A action) {
        episodeStep++;
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        bounds.warnings(),
                        RewardScale.toleranceWarnings(problem, NAME, "gap", keys.gap()),
                        cutExpansions.warnings(NAME, "min-particles or depth"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return InspectableNode.copy(root, nodes);
    }
}
