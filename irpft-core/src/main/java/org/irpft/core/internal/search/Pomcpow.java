package org.irpft.core.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.Budget;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.internal.tree.Lookup;
import org.irpft.core.internal.tree.TreeCopier;
import org.irpft.core.internal.tree.TreeSettings;
import org.irpft.core.internal.tree.TreeView;
import org.jspecify.annotations.Nullable;

/** POMCPOW (Sunberg and Kochenderfer 2018). It carries one state down the tree, and sees only the state reward. */
public final class Pomcpow<S, A, O> implements Planner<S, A>, TreeView.Source {
    private record Step<S, A, O>(
            DecisionNode<A, HistoryNode<S, A, O>> from,
            ActionNode<A, HistoryNode<S, A, O>> action,
            HistoryNode<S, A, O> to,
            double reward) {}

    private final Pomdp<S, A, O> problem;
    private final TreeSettings<S, A> settings;
    private final List<Step<S, A, O>> path = new ArrayList<>();
    private DecisionNode<A, HistoryNode<S, A, O>> root = new DecisionNode<>();
    private int episodeStep;

    public Pomcpow(Pomdp<S, A, O> problem, TreeSettings<S, A> settings) {
        this.problem = problem;
        this.settings = settings;
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget.Meter meter = settings.budget().start(deadline);
        int depth = settings.depthAt(episodeStep);
        LiveBelief<S> live = LiveBelief.of(belief, problem);
        root = new DecisionNode<>();
        do {
            simulate(live.belief(), depth, random);
        } while (!meter.isSpent(root.selections));
        return settings.decide(root, live.share()).withEffort(root.selections, 0);
    }

    private void simulate(Belief<S> start, int depth, UniformRandomProvider random) {
        path.clear();
        DecisionNode<A, HistoryNode<S, A, O>> node = root;
        Belief<S> belief = start;
        S state = start.sample(random);
        for (int remaining = depth - 1; ; remaining--) {
            ActionNode<A, HistoryNode<S, A, O>> action =
                    settings.selection().select(node, belief, node == root, random);
            S next = Model.nextState(problem, state, action.action, random);
            HistoryNode.Entry<S> entry =
                    new HistoryNode.Entry<>(next, Model.reward(problem, state, action.action, next));
            boolean widens = settings.observationWidening().allows(action.children.size(), action.visits);
            HistoryNode<S, A, O> created = widens ? observe(action, next, random) : null;
            // The state is weighted by the node's observation, so it must not also choose the node by that observation.
            HistoryNode<S, A, O> child = created != null ? created : byFrequency(action, random);
            child.add(
                    entry,
                    Model.logLikelihood(problem, action.action, next, child.observation),
                    problem.isTerminal(next));
            boolean isNew = child.visits == 0;
            entry = isNew ? entry : child.draw(random);
            path.add(new Step<>(node, action, child, entry.reward()));
            state = entry.state();
            boolean ended = problem.isTerminal(state);
            if (ended || isNew || remaining == 0) {
                backUp(
                        ended
                                ? 0
                                : settings.leafAt(episodeStep, remaining)
                                        .evaluate(Particles.only(state), remaining, random)
                                        .value());
                return;
            }
            node = child;
            belief = child.belief();
        }
    }

    /** Draws an observation and counts it. Returns its node if no equal one has been seen. */
    private @Nullable HistoryNode<S, A, O> observe(
            ActionNode<A, HistoryNode<S, A, O>> action, S next, UniformRandomProvider random) {
        O observation = Model.observe(problem, action.action, next, random);
        action.lookup = Lookup.of(action.children, action.lookup);
        HistoryNode<S, A, O> seen =
                Lookup.find(observation, action.children, child -> child.observation, action.lookup);
        HistoryNode<S, A, O> child = seen == null ? new HistoryNode<>(observation) : seen;
        if (seen == null) {
            action.children.add(child);
        } else if (action.drawn == null) {
            action.drawn = new ArrayList<>(action.children);
        }
        if (action.drawn != null) {
            action.drawn.add(child);
        }
        return seen == null ? child : null;
    }

    private HistoryNode<S, A, O> byFrequency(ActionNode<A, HistoryNode<S, A, O>> action, UniformRandomProvider random) {
        List<HistoryNode<S, A, O>> drawn = action.drawn == null ? action.children : action.drawn;
        return drawn.get(random.nextInt(drawn.size()));
    }

    private void backUp(double leafValue) {
        double value = leafValue;
        for (int i = path.size() - 1; i >= 0; i--) {
            Step<S, A, O> step = path.get(i);
            value = step.reward() + problem.discount() * value;
            step.to().visits++;
            step.to().sumOfRewards += step.reward();
            step.to().sumOfReturns += value;
            step.from().record(step.action(), 1, value);
        }
    }

    @Override
    public void advance(A action) {
        root = new DecisionNode<>();
        path.clear();
        episodeStep++;
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return TreeCopier.copy(
                root,
                nodes,
                (parent, node, actions, omitted) -> new TreeView(
                        "observed " + Text.show(node.observation),
                        node.visits,
                        node.sumOfReturns / (double) node.visits,
                        node.sumOfRewards / (double) node.visits,
                        false,
                        null,
                        actions,
                        omitted));
    }
}
