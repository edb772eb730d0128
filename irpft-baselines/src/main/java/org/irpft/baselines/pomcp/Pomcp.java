package org.irpft.baselines.pomcp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.ModelException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.baselines.internal.InspectableNode;
import org.irpft.baselines.internal.RootParticles;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.Selection;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.HistoryBeliefs;
import org.irpft.core.toolkit.ModelCalls;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.RewardScale;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TreeView;

/** POMCP (Silver and Veness 2010). Each simulation carries one state down a tree of histories. It needs no observation density. */
final class Pomcp<S, A, O> implements Planner<S, A>, TreeView.Source {
    private static final String NAME = "the planner pomcp";

    private record Step<S, A>(HistoryNode<S, A> from, ActionNode<S, A> taken, double reward) {}

    private final Objective<S, A, ?> objective;
    private final Pomdp<S, A, O> problem;
    private final PomcpProvider.Parameters keys;
    private final ModelCalls<S, A, O> model;
    private final Function<Belief<S>, List<A>> legalActions;
    private final HistoryBeliefs<S, A, O> histories;
    private final Selection selection;
    private final Leaf<S, A> leaf;
    private final Simulator<S, A> stateSimulator;
    private final List<Step<S, A>> path = new ArrayList<>();

    private HistoryNode<S, A> root = new HistoryNode<>("", null);
    private int episodeStep;

    /** Takes the problem apart from the objective, because the search may see binned observations. */
    Pomcp(Objective<S, A, ?> objective, Pomdp<S, A, O> problem, PomcpProvider.Parameters keys) {
        this.objective = objective;
        this.keys = keys;
        this.problem = problem;
        Suitability.requireStateRewards(objective, NAME);
        legalActions = Capabilities.finiteActions(problem, NAME);
        model = new ModelCalls<>(problem);
        histories = new HistoryBeliefs<>(problem);
        stateSimulator = Simulator.ofStates(problem);
        selection = keys.selection()
                .map(part -> part.<Selection>create(Selection.class, objective))
                .orElseGet(Selection::ucb);
        leaf = keys.leaf()
                .map(part -> part.<Leaf<S, A>>create(Leaf.class, objective))
                .orElseGet(() -> Leaf.rollout(Policies.rollout(problem)));
        leaf.check(stateSimulator);
    }

    @Override
    public void prepare(SetUp setUp) {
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
        root = new HistoryNode<>("", histories.areNeededAt(live) ? live : null);
        long simulations = 0;
        do {
            while (!simulate(live.sample(random), legal, random)) {
                // The values so far rest on actions that were legal only by the hidden state, so the search starts
                // again.
                histories.noteHiddenDependence();
                root = new HistoryNode<>("", live);
            }
        } while (!meter.isSpent(++simulations, 0));

        double share = particles.share();
        List<ActionNode<S, A>> tried = root.branches();
        return Decision.of(tried.get(Choice.bestValue().choose(tried)).action())
                .withValues(tried.stream()
                        .map(node -> new Decision.ActionValue<>(node.action(), share * node.value(), node.visits()))
                        .toList())
                .withEffort(simulations, 0);
    }

    /** Returns false, and records nothing, if beliefs are not tracked and two states of one history have different legal actions. */
    private boolean simulate(S start, List<A> legalAtRoot, UniformRandomProvider random) {
        path.clear();
        HistoryNode<S, A> node = root;
        S state = start;
        double value = 0;
        for (int remaining = keys.reach().depthAt(episodeStep, objective) - 1; ; remaining--) {
            List<A> legal = path.isEmpty() ? legalAtRoot : legalActions.apply(beliefAt(node, state));
            if (!node.keepsLegalActions(legal) && node.belief == null) {
                return false;
            }
            ActionNode<S, A> taken = select(node, legal, random);
            S next = model.nextState(state, taken.action(), random);
            path.add(new Step<>(node, taken, model.reward(state, taken.action(), next)));
            if (problem.isTerminal(next) || path.size() == keys.reach().stepsLeft(episodeStep, objective)) {
                break;
            }
            O observation = model.observe(taken.action(), next, random);
            HistoryNode<S, A> child = taken.children.get(ModelCalls.keyOf(observation));
            boolean isNew = child == null;
            if (child == null) {
                child = new HistoryNode<>(
                        observation,
                        node.belief == null
                                ? null
                                : histories.after(node.belief, taken.action(), observation, next, random));
                taken.children.put(ModelCalls.keyOf(observation), child);
            }
            if (isNew || remaining == 0) {
                value = leafValue(child, next, remaining, random);
                break;
            }
            node = child;
            state = next;
        }
        for (int i = path.size() - 1; i >= 0; i--) {
            Step<S, A> step = path.get(i);
            value = step.reward() + problem.discount() * value;
            step.taken().record(value);
            step.from().selections++;
        }
        return true;
    }

    private Belief<S> beliefAt(HistoryNode<S, A> node, S state) {
        Belief<S> certain = Belief.certain(state);
        return node.belief == null ? certain : HistoryBeliefs.including(node.belief, certain);
    }

    private double leafValue(HistoryNode<S, A> node, S state, int remaining, UniformRandomProvider random) {
        double value = node.belief == null
                ? leaf.value(Belief.certain(state), remaining, stateSimulator, random)
                : leaf.value(node.belief, remaining, histories.simulator(), random);
        if (!Double.isFinite(value)) {
            throw new ModelException(
                    "the leaf value is " + value + " for a belief with the state " + TreeView.labelOf(state));
        }
        return value;
    }

    /** Returns an untried legal action if there is one, and otherwise the selection rule's choice among the legal actions. */
    private ActionNode<S, A> select(HistoryNode<S, A> node, List<A> legal, UniformRandomProvider random) {
        if (node.hasFixedActions() && node.actions.size() < legal.size()) {
            return node.add(legal.get(node.actions.size()));
        }
        List<ActionNode<S, A>> open = node.hasFixedActions()
                ? node.actions
                : legal.stream().map(node::nodeOf).toList();
        for (int i = 0; !node.hasFixedActions() && i < open.size(); i++) {
            if (open.get(i).visits() == 0) {
                return open.get(i);
            }
        }
        return open.get(selection.select(open, node.selections, keys.exploration(), random));
    }

    @Override
    public void advance(A action) {
        episodeStep++;
        leaf.advance();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        Suitability.observationWarnings(problem, NAME).stream(),
                        RewardScale.explorationWarnings(objective, keys.exploration()).stream())
                .toList();
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return InspectableNode.copy(root, nodes);
    }
}
