package org.irpft.core.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.core.internal.filter.BeliefSimulator;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.RootBelief;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.BeliefNode;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Outcome;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/** The walk of PFT-DPW, in which each node keeps the belief and the reward of the one update that created it. */
public abstract class BeliefWalk<S, A, O, N extends BeliefNode<S, A, N>> implements Walk<S, A, N> {
    protected final BeliefSimulator<S, A, O> model;
    private final int particles;
    private @Nullable RootBelief<S> start;
    /** The belief at the simulation's current node; null at the root. */
    private @Nullable Belief<S> current;

    protected BeliefWalk(BeliefSimulator<S, A, O> model, int particles) {
        this.model = model;
        this.particles = particles;
    }

    /** Returns the walk of plain PFT-DPW. */
    public static <S, A, O> Walk<S, A, ?> plain(Objective<S, A, O> objective, int particles) {
        return new BeliefWalk<S, A, O, BeliefNode.Plain<S, A>>(BeliefSimulator.of(objective), particles) {
            @Override
            protected BeliefNode.Plain<S, A> newChild(Belief<S> prior, A action, UniformRandomProvider random) {
                return new BeliefNode.Plain<>(model.step(prior, action, random));
            }
        };
    }

    /** Makes a node by a belief update. */
    protected abstract N newChild(Belief<S> prior, A action, UniformRandomProvider random);

    @Override
    public Simulator<S, A> simulator() {
        return model;
    }

    @Override
    public boolean beliefsVary() {
        return false;
    }

    @Override
    public void begin(LiveBelief<S> belief, UniformRandomProvider random) {
        start = new RootBelief<>(belief, particles, model, random);
    }

    @Override
    public void restart(UniformRandomProvider random) {
        current = null;
    }

    @Override
    public Belief<S> belief() {
        return current == null ? requireNonNull(start).whole() : current;
    }

    protected final boolean isAtRoot() {
        return current == null;
    }

    /** Returns the belief to step from. At the root, a particle search draws a new sample for each step. */
    protected final Belief<S> prior(UniformRandomProvider random) {
        return current == null ? requireNonNull(start).draw(random) : current;
    }

    @Override
    public @Nullable Step<A, N> expand(
            DecisionNode<A, N> node, ActionNode<A, N> action, int remaining, UniformRandomProvider random) {
        return addChild(node, action, prior(random), random);
    }

    protected final Step<A, N> addChild(
            DecisionNode<A, N> node, ActionNode<A, N> action, Belief<S> prior, UniformRandomProvider random) {
        N child = newChild(prior, action.action, random);
        child.observation = model.lastObservation();
        action.children.add(child);
        return enter(node, action, child);
    }

    @Override
    public Step<A, N> revisit(DecisionNode<A, N> node, ActionNode<A, N> action, UniformRandomProvider random) {
        return enter(node, action, anyChild(action, random));
    }

    protected final N anyChild(ActionNode<A, N> action, UniformRandomProvider random) {
        return action.children.get(random.nextInt(action.children.size()));
    }

    protected final Step<A, N> enter(DecisionNode<A, N> node, ActionNode<A, N> action, N child) {
        current = child.belief;
        return new Step<>(node, action, child, child.reward, child.survival);
    }

    /** Enters a child with another outcome than its own. */
    protected final Step<A, N> enter(DecisionNode<A, N> node, ActionNode<A, N> action, N child, Outcome<S> outcome) {
        current = outcome.next();
        return new Step<>(node, action, child, outcome.reward(), outcome.survival());
    }

    @Override
    public double leafValue(N node, Leaf<S, A> leaf, int remaining, UniformRandomProvider random) {
        if (node.visits == 0) {
            node.leafValue = leaf.value(belief(), remaining, model, random);
        }
        return node.leafValue;
    }

    @Override
    public TreeView describe(ActionNode<A, N> parent, N node, List<TreeView> actions, int omitted) {
        return new TreeView(
                TreeView.labelOf(
                        node.observation, node.belief, model.objective().problem()),
                node.visits,
                node.sumOfReturns(model.objective().problem().discount()) / (double) node.visits,
                node.reward,
                false,
                null,
                actions,
                omitted);
    }
}
