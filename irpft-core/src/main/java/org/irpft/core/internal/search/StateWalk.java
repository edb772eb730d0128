package org.irpft.core.internal.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.HealthMeter;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.ByObservation;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.HistoryBeliefs;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** POMCPOW (Sunberg and Kochenderfer 2018): each simulation carries one state down the tree. It uses only the state reward. */
@SuppressWarnings("NullAway.Init") // The fields of a simulation are set by begin and restart.
public final class StateWalk<S, A, O> implements Walk<S, A, HistoryNode<S, A, O>> {
    /** The effective sample size of a node with fewer states says little about the sensor. */
    private static final int FEWEST_MEASURED_STATES = 5;

    private static final int DRAWS_FROM_A_DENSITY = 2000;

    private final Pomdp<S, A, O> problem;
    private final HistoryBeliefs<S, A, O> histories;
    private final Simulator<S, A> simulator;
    private HealthMeter health = new HealthMeter();
    private boolean tracksBeliefs;
    private Belief<S> start;
    private @Nullable HistoryNode<S, A, O> at;
    private S state;

    public StateWalk(Pomdp<S, A, O> problem) {
        Capabilities.requireObservationDensity(problem, "the planner pomcpow");
        this.problem = problem;
        simulator = Simulator.ofStates(problem);
        histories = new HistoryBeliefs<>(problem);
    }

    @Override
    public void prepare(SetUp setUp) {
        histories.prepare(setUp);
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
        start = belief.belief().isContinuous() ? nonTerminalDraws(belief.belief(), random) : belief.belief();
        tracksBeliefs = histories.areNeededAt(start);
        health = new HealthMeter();
    }

    /** A continuous belief cannot exclude its terminal states. If no other state is drawn, the belief is used as it is. */
    private Belief<S> nonTerminalDraws(Belief<S> belief, UniformRandomProvider random) {
        List<S> live = Beliefs.draws(belief, DRAWS_FROM_A_DENSITY, random).stream()
                .filter(drawn -> !problem.isTerminal(drawn))
                .toList();
        return live.isEmpty() ? belief : Belief.of(live);
    }

    @Override
    public void restart(UniformRandomProvider random) {
        at = null;
        state = start.sample(random);
    }

    @Override
    public Belief<S> belief() {
        if (at == null) {
            return start;
        }
        // A young node holds one or two states, which would tell the action space what the agent cannot know.
        return at.tracked == null ? at : HistoryBeliefs.including(at.tracked, Belief.certain(state));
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
        // The state will be weighted by the child's observation. Choosing an existing child by the state's own
        // observation would count the evidence twice.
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
        if (!problem.isTerminal(entry.state())) {
            if (child.arrivals >= FEWEST_MEASURED_STATES) {
                health.add(child.effectiveSampleSize());
            }
            if (tracksBeliefs && child.tracked == null) {
                Belief<S> prior = at == null || at.tracked == null ? start : at.tracked;
                child.tracked = histories.after(prior, action.action, child.observation, entry.state(), random);
            }
        }
        at = child;
        state = entry.state();
        return new Step<>(node, action, child, entry.reward(), problem.isTerminal(state) ? 0 : 1);
    }

    @Override
    public double leafValue(HistoryNode<S, A, O> node, Leaf<S, A> leaf, int remaining, UniformRandomProvider random) {
        return node.tracked == null
                ? leaf.value(Particles.only(state), remaining, simulator, random)
                : leaf.value(node.tracked, remaining, histories.simulator(), random);
    }

    @Override
    public Decision<A> report(Decision<A> decision, DecisionNode<A, HistoryNode<S, A, O>> root) {
        return decision.withHealth(health.read());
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
