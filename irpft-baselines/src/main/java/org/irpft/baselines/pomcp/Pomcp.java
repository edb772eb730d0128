package org.irpft.baselines.pomcp;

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
import org.irpft.baselines.internal.Ceiling;
import org.irpft.baselines.internal.Outline;
import org.irpft.baselines.internal.Suitability;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.Selection;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.ModelCalls;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TreeView;

/** POMCP (Silver and Veness 2010). It carries one state down a tree of histories, and needs no density. */
final class Pomcp<S, A, O> implements Planner<S, A>, TreeView.Source {
    private static final String NAME = "the planner pomcp";

    private record Step<A>(History<A> from, Arm<A> arm, double reward) {}

    private final Objective<S, A, O> objective;
    private final Pomdp<S, A, O> problem;
    private final PomcpProvider.Parameters keys;
    private final ModelCalls<S, A, O> model;
    private final Function<Belief<S>, List<A>> actions;
    private final Selection selection;
    private final Leaf<S, A> leaf;
    private final Simulator<S, A> simulator;
    private final List<Step<A>> path = new ArrayList<>();
    private History<A> root = new History<>("");
    private int episodeStep;

    Pomcp(Objective<S, A, O> objective, PomcpProvider.Parameters keys) {
        this.objective = objective;
        this.keys = keys;
        problem = objective.problem();
        Suitability.requireStateRewards(objective, NAME);
        actions = Capabilities.finiteActions(problem, NAME);
        model = new ModelCalls<>(problem);
        simulator = Simulator.ofStates(problem);
        selection = keys.selection()
                .map(part -> part.<Selection>create(Selection.class, objective))
                .orElseGet(Selection::ucb);
        leaf = keys.leaf()
                .map(part -> part.<Leaf<S, A>>create(Leaf.class, objective))
                .orElseGet(() -> Leaf.rollout(Policies.rollout(problem)));
        leaf.check(simulator);
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget.Meter meter = keys.reach().budget().start(deadline);
        Belief<S> live = Beliefs.live(belief, problem);
        List<A> legal = actions.apply(live);
        root = new History<>("");
        do {
            simulate(live.sample(random), legal, random);
        } while (!meter.isSpent(root.selections, 0));
        double share = Beliefs.liveShare(belief, problem);
        List<Arm<A>> tried = root.branches();
        return Decision.of(tried.get(Choice.bestValue().choose(tried)).action())
                .withValues(tried.stream()
                        .map(arm -> new Decision.ActionValue<>(arm.action(), share * arm.value(), arm.visits()))
                        .toList())
                .withEffort(root.selections, 0);
    }

    private void simulate(S start, List<A> legal, UniformRandomProvider random) {
        path.clear();
        History<A> node = root;
        S state = start;
        double value = 0;
        for (int remaining = keys.reach().depthAt(episodeStep, objective) - 1; ; remaining--) {
            Arm<A> arm = select(node, path.isEmpty() ? legal : actions.apply(Belief.certain(state)), random);
            S next = model.nextState(state, arm.action(), random);
            path.add(new Step<>(node, arm, model.reward(state, arm.action(), next)));
            if (problem.isTerminal(next) || path.size() == keys.reach().stepsLeft(episodeStep, objective)) {
                break;
            }
            O seen = model.observe(arm.action(), next, random);
            node = arm.children.get(ModelCalls.keyOf(seen));
            if (node == null) {
                arm.children.put(ModelCalls.keyOf(seen), new History<>(seen));
            }
            if (node == null || remaining == 0) {
                Belief<S> known = Belief.certain(next);
                value = Ceiling.finite(leaf.value(known, remaining, simulator, random), "the leaf value", known);
                break;
            }
            state = next;
        }
        for (int i = path.size() - 1; i >= 0; i--) {
            Step<A> step = path.get(i);
            value = step.reward() + problem.discount() * value;
            step.arm().record(value);
            step.from().selections++;
        }
    }

    /** An untried action, else the rule's choice among those that are legal for the state at hand. */
    @SuppressWarnings("ReferenceEquality") // Identity only saves work.
    private Arm<A> select(History<A> node, List<A> legal, UniformRandomProvider random) {
        node.listed = node.arms.isEmpty() || node.listed == legal ? legal : null;
        if (node.listed != null && node.arms.size() < legal.size()) {
            return node.add(legal.get(node.arms.size()));
        }
        List<Arm<A>> open = node.listed != null
                ? node.arms
                : legal.stream().map(node::armOf).toList();
        for (int i = 0; node.listed == null && i < open.size(); i++) {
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
        return Suitability.ofObservations(problem, NAME);
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return Outline.copy(root, nodes);
    }
}
