package org.irpft.baselines.despot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.irpft.api.SetUp;
import org.irpft.api.ValueBounds;
import org.irpft.api.spi.Part;
import org.irpft.baselines.internal.ArgMax;
import org.irpft.baselines.internal.CutExpansions;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.baselines.internal.RootParticles;
import org.irpft.baselines.internal.Rounding;
import org.irpft.baselines.internal.Scenarios;
import org.irpft.baselines.internal.SearchClock;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.parts.BoundsProvider;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.HistoryBeliefs;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.RewardScale;
import org.irpft.core.toolkit.SearchBounds;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** Anytime regularised DESPOT (Ye et al. 2017). It needs no observation density. */
final class Despot<S, A, O> implements Planner<S, A>, TreeView.Source {
    private static final String NAME = "the planner despot";

    private final Objective<S, A, ?> objective;
    private final Pomdp<S, A, O> problem;
    private final DespotProvider.Parameters keys;
    private final Function<Belief<S>, List<A>> legalActions;
    private final SearchBounds<S, A> bounds;
    private final HistoryBeliefs<S, A, O> histories;
    private final SearchClock clock = new SearchClock();
    private final CutExpansions cutExpansions = new CutExpansions();

    /** Null between steps, and if time ran out before the root had its bounds. */
    private @Nullable ScenarioNode<S, A> root;

    private int episodeStep;

    /** Takes the problem apart from the objective, because the search may see binned observations. */
    Despot(
            Objective<S, A, ?> objective,
            Pomdp<S, A, O> problem,
            DespotProvider.Parameters keys,
            Optional<Part<BoundsProvider<?>>> boundsPart) {
        this.objective = objective;
        this.keys = keys;
        this.problem = problem;
        Suitability.requireStateRewards(objective, NAME);
        legalActions = Capabilities.finiteActions(problem, NAME);
        histories = new HistoryBeliefs<>(problem);
        SearchBounds.Builder<S, A> builder = SearchBounds.builder(
                        objective.problem(), NAME, keys.reach().depth())
                .finiteHorizon(keys.reach().finiteHorizon());
        keys.largestReward().ifPresent(builder::largestReward);
        keys.defaultPolicy().ifPresent(kind -> builder.defaultPolicy(policyOf(kind, objective.problem())));
        boundsPart.ifPresent(part -> builder.valueBounds(part.<ValueBounds<S>>create(ValueBounds.class, objective)));
        bounds = builder.build();
    }

    private static <S, A> Policy<S, A> policyOf(DespotProvider.DefaultPolicy kind, Pomdp<S, A, ?> problem) {
        return switch (kind) {
            case ROLLOUT -> Policies.rollout(problem);
            case QMDP -> Policies.qmdp(problem, NAME + " with default-policy qmdp");
            case RANDOM -> problem.actions()::sample;
        };
    }

    @Override
    public void prepare(SetUp setUp) {
        if (keys.defaultPolicy().equals(Optional.of(DespotProvider.DefaultPolicy.QMDP))) {
            Capabilities.prepare(Capabilities.stateValues(problem, NAME), setUp);
        }
        bounds.prepare(setUp);
        histories.prepare(setUp);
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget.Meter meter = keys.reach().budget().start(deadline);
        RootParticles<S> particles = RootParticles.of(belief, problem, random).orElse(null);
        if (particles == null) {
            return Decision.of(Policies.rollout(problem).action(belief, random));
        }
        Belief<S> live = particles.live();
        List<A> legal = legalActions.apply(live);
        Scenarios<S> scenarios = Scenarios.of(Beliefs.draws(live, keys.scenarios(), random));
        ScenarioTree<S, A, O> tree = new ScenarioTree<>(
                problem,
                bounds,
                histories.areNeededAt(live) ? histories : null,
                clock,
                keys.reach().depthAt(episodeStep, objective),
                keys.lambda(),
                random.nextLong());
        long trials = 1;
        root = null;
        clock.start(meter);
        try {
            ScenarioNode<S, A> top = tree.root(scenarios, live);
            root = top;
            // Unlike any other node, the root keeps the actions that were evaluated if time runs out.
            top.actions = new ArrayList<>(legal.size());
            legal.forEach(action -> top.actions.add(tree.evaluate(top, action)));
            top.backUp();
            for (; hasGap(top) && !meter.isSpent(trials, 0); trials++) {
                trial(top);
            }
        } catch (SearchClock.OutOfTime stopped) {
            // The bounds of every finished expansion are valid, and are used below.
        } finally {
            clock.stop();
        }

        List<ActionNode<S, A>> evaluated = root == null ? List.of() : root.actions;
        cutExpansions.record(evaluated.size(), legal.size());
        double share = particles.share();
        return Decision.of(
                        evaluated.isEmpty() || (evaluated.size() < legal.size() && losesToDefaultPolicy(evaluated))
                                ? bounds.policy().action(live, random)
                                : best(evaluated).action)
                .withValues(evaluated.stream()
                        .map(node -> new Decision.ActionValue<>(node.action, share * node.lower, node.visits()))
                        .toList())
                .withEffort(trials, 0)
                .withHealth(tree.health());
    }

    private boolean hasGap(ScenarioNode<S, A> node) {
        return node.upper - node.lower > keys.gap() + Rounding.between(node.lower, node.upper);
    }

    private boolean losesToDefaultPolicy(List<ActionNode<S, A>> evaluated) {
        ActionNode<S, A> best = best(evaluated);
        return bounds.usesRollouts() && best.lower < best.parent.defaultValue;
    }

    /** The action with the best lower bound. The upper bound breaks ties, which are common where the default policy earns nothing. */
    private ActionNode<S, A> best(List<ActionNode<S, A>> actions) {
        ActionNode<S, A> first = ArgMax.of(actions, node -> node.lower);
        double tied = first.lower - Rounding.between(first.lower, first.upper);
        return ArgMax.of(actions, node -> node.lower >= tied ? node.plainUpper : Double.NEGATIVE_INFINITY);
    }

    /** Follows the best upper bounds and the largest excess uncertainty down the tree, expands the leaves on the way, and backs up. */
    private void trial(ScenarioNode<S, A> top) {
        double allowance = keys.xi() * (top.upper - top.lower) / keys.scenarios();
        ToDoubleFunction<ScenarioNode<S, A>> excessUncertainty =
                child -> child.upper - child.lower - allowance * child.scenarios.size();
        ScenarioNode<S, A> node = top;
        try {
            while (excessUncertainty.applyAsDouble(node) > 0 && !node.isBlocked()) {
                if (node.actions.isEmpty()) {
                    expand(node);
                }
                List<ScenarioNode<S, A>> children =
                        ArgMax.of(node.actions, action -> action.upper).children();
                if (children.isEmpty()) {
                    break;
                }
                node = ArgMax.of(children, excessUncertainty);
            }
        } finally {
            backUpFrom(node);
        }
    }

    private void expand(ScenarioNode<S, A> node) {
        List<A> legal = legalActions.apply(node.tree.beliefAt(node));
        List<ActionNode<S, A>> evaluated = new ArrayList<>(legal.size());
        for (A action : legal) {
            evaluated.add(node.tree.evaluate(node, action));
        }
        node.actions = evaluated;
    }

    private void backUpFrom(ScenarioNode<S, A> last) {
        boolean blocked = true;
        for (ScenarioNode<S, A> node = last; node != null; node = node.parent()) {
            blocked = blocked && node.isBlocked();
            if (blocked) {
                node.prune();
            }
            node.backUp();
            if (node.via != null) {
                node.via.backUp();
            }
        }
    }

    @Override
    public void advance(A action) {
        episodeStep++;
        root = null;
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        Suitability.observationWarnings(problem, NAME),
                        bounds.warnings(),
                        RewardScale.toleranceWarnings(problem, NAME, "lambda", keys.lambda()),
                        RewardScale.toleranceWarnings(problem, NAME, "gap", keys.gap()),
                        cutExpansions.warnings(NAME, "scenarios or depth"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return root == null || root.actions.isEmpty()
                ? List.of()
                : InspectableNode.copy(root, best(root.actions), nodes);
    }

    @Override
    public Optional<String> explainChoice() {
        return Optional.of(
                "despot takes the action with the largest regularised lower bound, and breaks ties by the upper bound."
                        + " If time ran out before every action was evaluated, it may take the default policy's action.");
    }
}
