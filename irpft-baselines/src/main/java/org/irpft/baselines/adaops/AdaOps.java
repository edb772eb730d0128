package org.irpft.baselines.adaops;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.baselines.internal.Best;
import org.irpft.baselines.internal.Ceiling;
import org.irpft.baselines.internal.Outline;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.ModelCalls;
import org.irpft.core.toolkit.TreeView;

/** Adaptive online packing-guided search (Wu et al. 2021). */
@SuppressWarnings("NullAway.Init") // The root is set by plan.
final class AdaOps<S, A, O> implements Planner<S, A>, TreeView.Source {
    private static final String NAME = "the planner adaops";

    private final Objective<S, A, O> objective;
    private final Pomdp<S, A, O> problem;
    private final AdaOpsProvider.Parameters keys;
    private final Function<Belief<S>, List<A>> actions;
    private final Ceiling<S> ceiling;
    private final SiblingBounds<S, A> bounds;
    private final AdaptiveResampler<S> resampler;
    private final Packer<S, A, O> packer;
    private final List<PackedNode<S, A>> pathNodes = new ArrayList<>();
    private final List<PackedNode.Arm<S, A>> pathArms = new ArrayList<>();
    private PackedNode<S, A> root;
    private int depth;
    private int episodeStep;
    private long updates;

    AdaOps(Objective<S, A, O> objective, AdaOpsProvider.Parameters keys) {
        this.objective = objective;
        this.keys = keys;
        problem = objective.problem();
        Suitability.requireStateRewards(objective, NAME);
        Capabilities.requireObservationDensity(problem, NAME);
        actions = Capabilities.finiteActions(problem, NAME);
        ceiling = new Ceiling<>(problem, keys.reach().finiteHorizon(), keys.largestReward());
        bounds = new SiblingBounds<>(objective, ceiling, keys.reach().finiteHorizon());
        resampler = new AdaptiveResampler<>(problem, keys);
        packer = new Packer<>(problem, new ModelCalls<>(problem), keys.delta());
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget budget = keys.reach().budget();
        Budget.Meter meter =
                (keys.updates().isPresent() ? budget.withUpdates(keys.updates().getAsInt()) : budget).start(deadline);
        Belief<S> live = Beliefs.live(belief, problem);
        updates = -bounds.updates();
        bounds.beginSearch(random);
        depth = keys.reach().depthAt(episodeStep, objective);
        root = new PackedNode<>(resampler.resample(live, random), "");
        expand(root, root.belief, actions.apply(live), 0, random);
        for (root.trials = 1;
                root.upper - root.lower > keys.gap() && !meter.isSpent(root.trials, updates());
                root.trials++) {
            trial(meter, random);
        }
        double share = Beliefs.liveShare(belief, problem);
        List<PackedNode.Arm<S, A>> tied =
                root.arms.stream().filter(arm -> arm.lower == root.lower).toList();
        return Decision.of(tied.get(random.nextInt(tied.size())).action)
                .withValues(root.arms.stream()
                        .map(arm -> new Decision.ActionValue<>(arm.action, share * arm.lower, arm.visits()))
                        .toList())
                .withEffort(root.trials, updates());
    }

    private long updates() {
        return updates + bounds.updates();
    }

    private void expand(PackedNode<S, A> node, Belief<S> belief, List<A> legal, int at, UniformRandomProvider random) {
        int steps = depth - at - 1;
        for (A action : legal) {
            PackedNode.Arm<S, A> arm = packer.step(belief, action, random);
            updates += Math.max(1, arm.children.size());
            if (steps > 0 && !arm.children.isEmpty()) {
                bounds.begin(arm.children.get(0).belief.states());
                for (PackedNode<S, A> child : arm.children) {
                    child.lower = bounds.lower(child.belief, steps, random);
                    child.upper = Math.max(child.lower, bounds.upper(child.belief, steps));
                }
            }
            arm.backUp(problem.discount());
            node.arms.add(arm);
        }
        node.upper = node.mostPromising().upper;
        node.lower = node.bestLower();
    }

    private void trial(Budget.Meter meter, UniformRandomProvider random) {
        pathNodes.clear();
        pathArms.clear();
        PackedNode<S, A> node = root;
        for (double scale = 1 / problem.discount(); ; scale /= problem.discount()) {
            PackedNode.Arm<S, A> arm = node.mostPromising();
            if (arm.children.isEmpty() || pathArms.size() + 1 == depth) {
                return;
            }
            pathNodes.add(node);
            pathArms.add(arm);
            double allowance = allowance(scale);
            node = Best.of(
                    arm.children,
                    child -> child.upper > child.lower
                            ? child.chance * (child.upper - child.lower - allowance)
                            : Double.NEGATIVE_INFINITY);
            node.trials++;
            if (node.arms.isEmpty()) {
                Belief<S> belief = node.belief.designEffect() > keys.designEffect()
                        ? resampler.resample(node.belief, random)
                        : node.belief.support();
                expand(node, belief, actions.apply(belief), pathArms.size(), random);
                if (!backUp() || node.upper - node.lower <= allowance(scale) || meter.isSpent(root.trials, updates())) {
                    return;
                }
            }
        }
    }

    private double allowance(double scale) {
        return keys.xi() * (root.upper - root.lower) * scale;
    }

    /** Returns whether every action on the path is still the most promising. */
    private boolean backUp() {
        boolean holds = true;
        for (int i = pathArms.size() - 1; i >= 0; i--) {
            PackedNode<S, A> node = pathNodes.get(i);
            PackedNode.Arm<S, A> arm = pathArms.get(i);
            arm.backUp(problem.discount());
            node.upper = node.mostPromising().upper;
            node.lower = node.bestLower();
            holds &= arm.upper >= node.upper;
        }
        return holds;
    }

    @Override
    public void advance(A action) {
        episodeStep++;
    }

    @Override
    public List<String> warnings() {
        return ceiling.warnings(NAME);
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return Outline.copy(root, nodes);
    }
}
