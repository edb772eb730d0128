package org.irpft.baselines.despot;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.ValueBounds;
import org.irpft.baselines.internal.Best;
import org.irpft.baselines.internal.Ceiling;
import org.irpft.baselines.internal.Determinised;
import org.irpft.baselines.internal.Outline;
import org.irpft.baselines.internal.Scenarios;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** Anytime regularised DESPOT (Ye et al. 2017). It needs no density. */
@SuppressWarnings("NullAway.Init") // The fields of a search are set by plan.
final class Despot<S, A, O> implements Planner<S, A>, TreeView.Source {
    private static final String NAME = "the planner despot";

    /** A smaller gap is rounding. */
    private static final double CLOSED = 1e-9;

    private final Objective<S, A, O> objective;
    private final Pomdp<S, A, O> problem;
    private final DespotProvider.Parameters keys;
    private final Function<Belief<S>, List<A>> actions;
    private final Ceiling<S> ceiling;
    private final @Nullable ValueBounds<S> bounds;

    private final Policy<S, A> policy;
    private Determinised<S, A, O> model;
    private ScenarioNode<S, A> root;
    private int depth;
    private int episodeStep;

    Despot(Objective<S, A, O> objective, DespotProvider.Parameters keys) {
        this.objective = objective;
        this.keys = keys;
        problem = objective.problem();
        Suitability.requireStateRewards(objective, NAME);
        actions = Capabilities.finiteActions(problem, NAME);
        boolean endless = !keys.reach().finiteHorizon();
        ceiling = new Ceiling<>(problem, !endless, keys.largestReward());
        bounds = endless && keys.defaultPolicy().isEmpty()
                ? problem.valueBounds().orElse(null)
                : null;

        policy = switch (keys.defaultPolicy().orElse(DespotProvider.DefaultPolicy.ROLLOUT)) {
            case ROLLOUT -> Policies.rollout(problem);
            case QMDP -> Policies.qmdp(problem, NAME + " with default-policy qmdp");
            case RANDOM -> problem.actions()::sample;
        };
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget.Meter meter = keys.reach().budget().start(deadline);
        Belief<S> live = Beliefs.live(belief, problem);
        Scenarios<S> all = Scenarios.of(Beliefs.draws(live, keys.scenarios(), random));
        model = new Determinised<>(problem, random.nextLong());
        depth = keys.reach().depthAt(episodeStep, objective);
        root = node(all, null, 1);
        expand(root, actions.apply(live));
        root.backUp();
        long trials = 1;
        for (; root.upper - root.lower > keys.gap() + CLOSED && !meter.isSpent(trials, 0); trials++) {
            trial(meter, trials);
        }
        double share = Beliefs.liveShare(belief, problem);
        return Decision.of(choice().action)
                .withValues(root.arms.stream()
                        .map(arm -> new Decision.ActionValue<>(arm.action, share * arm.lower, arm.visits()))
                        .toList())
                .withEffort(trials, 0);
    }

    /** The best lower bound. Where nothing better than the default policy was found all are level, and the upper bound decides. */
    private ScenarioArm<S, A> choice() {
        double best = Best.of(root.arms, arm -> arm.lower).lower;
        return Best.of(root.arms, arm -> arm.lower >= best - CLOSED ? arm.ceiling : Double.NEGATIVE_INFINITY);
    }

    private ScenarioNode<S, A> node(Scenarios<S> group, @Nullable ScenarioArm<S, A> under, double weight) {
        int at = under == null ? 0 : under.parent.depth + 1;
        double most = ceiling.of(group, depth - at);
        double least = bounds != null
                ? Ceiling.finite(bounds.lower(group), "a lower bound", group)
                : model.rollOut(group, policy, at, depth);
        ScenarioNode<S, A> node = new ScenarioNode<>(group, under, weight, least, most, keys.lambda());
        if (at >= depth) {
            node.close();
        }
        return node;
    }

    private void expand(ScenarioNode<S, A> node, List<A> legal) {
        double each = node.weight / node.scenarios.size();
        for (A action : legal) {
            Determinised.Branches<S> next = model.step(node.scenarios, action, node.depth);
            ScenarioArm<S, A> arm = new ScenarioArm<>(action, node, next, keys.lambda());
            for (Scenarios<S> group : next.groups()) {
                arm.children.add(node(group, arm, each * problem.discount() * group.size()));
            }
            arm.backUp(problem.discount());
            node.arms.add(arm);
        }
    }

    /** An expansion can take long, so the deadline is also looked at after each. */
    private void trial(Budget.Meter meter, long trials) {
        ScenarioNode<S, A> node = root;
        double allowance = keys.xi() * (root.upper - root.lower) / keys.scenarios();
        ToDoubleFunction<ScenarioNode<S, A>> excess =
                child -> child.upper - child.lower - allowance * child.scenarios.size();
        boolean spent = false;
        while (!spent && excess.applyAsDouble(node) > 0 && !node.isBlocked(keys.lambda())) {
            if (node.arms.isEmpty()) {
                expand(node, actions.apply(node.scenarios));
                spent = meter.isSpent(trials, 0);
            }
            List<ScenarioNode<S, A>> children = Best.of(node.arms, arm -> arm.upper).children;
            if (children.isEmpty()) {
                break;
            }
            node = Best.of(children, excess);
        }
        boolean blocked = true;
        for (ScenarioNode<S, A> at = node; at != null; at = at.parent()) {
            blocked = blocked && at.isBlocked(keys.lambda());
            if (blocked) {
                at.close();
            }
            at.backUp();
            if (at.under != null) {
                at.under.backUp(problem.discount());
            }
        }
    }

    @Override
    public void advance(A action) {
        episodeStep++;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(Suitability.ofObservations(problem, NAME).stream(), ceiling.warnings(NAME).stream())
                .toList();
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return Outline.copy(root, choice(), nodes);
    }
}
