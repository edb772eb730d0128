package org.irpft.core.internal.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.ByObservation;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** POMCPOW (Sunberg and Kochenderfer 2018): it carries one state down the tree, and sees only the state reward. */
@SuppressWarnings("NullAway.Init") // The fields of a simulation are set by begin and restart.
public final class StateWalk<S, A, O> implements Walk<S, A, HistoryNode<S, A, O>> {
    private final Pomdp<S, A, O> problem;
    private final Simulator<S, A> simulator;
    private Belief<S> start;
    private @Nullable HistoryNode<S, A, O> at;
    private S state;

    public StateWalk(Pomdp<S, A, O> problem) {
        Capabilities.requireObservationDensity(problem, "the planner pomcpow");
        this.problem = problem;
        simulator = Simulator.ofStates(problem);
    }

    @Override
    public Simulator<S, A> simulator() {
        return simulator;
    }

    @Override
    public boolean beliefsVary() {
        return true;
    }

    @Override
    public void begin(LiveBelief<S> belief, UniformRandomProvider random) {
        start = belief.belief();
    }

    @Override
    public void restart(UniformRandomProvider random) {
        at = null;
        state = start.sample(random);
    }

    @Override
    public Belief<S> belief() {
        return at == null ? start : at;
    }

    @Override
    public Step<A, HistoryNode<S, A, O>> expand(
            DecisionNode<A, HistoryNode<S, A, O>> node,
            ActionNode<A, HistoryNode<S, A, O>> action,
            int remaining,
            UniformRandomProvider random) {
        HistoryNode.Entry<S> moved = move(action.action, random);
        O observation = Model.observe(problem, action.action, moved.state(), random);
        ByObservation<HistoryNode<S, A, O>> children = childrenOf(action);
        // The state is weighted by the node's observation, so it must not also choose an old node by that observation.
        HistoryNode<S, A, O> child = children.repeat(observation) == null
                ? children.add(new HistoryNode<>(observation))
                : children.draw(random);
        return enter(node, action, child, moved, random);
    }

    @Override
    public Step<A, HistoryNode<S, A, O>> revisit(
            DecisionNode<A, HistoryNode<S, A, O>> node,
            ActionNode<A, HistoryNode<S, A, O>> action,
            UniformRandomProvider random) {
        HistoryNode.Entry<S> moved = move(action.action, random);
        return enter(node, action, childrenOf(action).draw(random), moved, random);
    }

    private ByObservation<HistoryNode<S, A, O>> childrenOf(ActionNode<A, HistoryNode<S, A, O>> action) {
        return action.byObservation(child -> child.observation);
    }

    private HistoryNode.Entry<S> move(A action, UniformRandomProvider random) {
        S next = Model.nextState(problem, state, action, random);
        return new HistoryNode.Entry<>(next, Model.reward(problem, state, action, next));
    }

    private Step<A, HistoryNode<S, A, O>> enter(
            DecisionNode<A, HistoryNode<S, A, O>> node,
            ActionNode<A, HistoryNode<S, A, O>> action,
            HistoryNode<S, A, O> child,
            HistoryNode.Entry<S> moved,
            UniformRandomProvider random) {
        child.add(
                moved,
                Model.logLikelihood(problem, action.action, moved.state(), child.observation),
                problem.isTerminal(moved.state()));
        HistoryNode.Entry<S> entry = child.visits == 0 ? moved : child.draw(random);
        child.sumOfRewards += entry.reward();
        at = child;
        state = entry.state();
        return new Step<>(node, action, child, entry.reward(), problem.isTerminal(state) ? 0 : 1);
    }

    @Override
    public double leafValue(HistoryNode<S, A, O> node, Leaf<S, A> leaf, int remaining, UniformRandomProvider random) {
        return leaf.value(Particles.only(state), remaining, simulator, random);
    }

    @Override
    public TreeView describe(
            ActionNode<A, HistoryNode<S, A, O>> parent,
            HistoryNode<S, A, O> node,
            List<TreeView> actions,
            int omitted) {
        double visits = (double) node.visits;
        return new TreeView(
                "observed " + Text.show(node.observation),
                node.visits,
                (node.sumOfRewards + problem.discount() * node.sumOfFutures) / visits,
                node.sumOfRewards / visits,
                false,
                null,
                actions,
                omitted);
    }
}
