package org.irpft.core.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.tree.ActionSelection;
import org.irpft.core.internal.tree.Widening;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.Selection;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Outcome;
import org.jspecify.annotations.Nullable;

/** Walks from a root through the graph, making updates where an action has too few, and backs up the path. */
final class Trials<S, A> {
    /** The weight of the latest reward in the rate that a new cell is taken to go on earning. */
    private static final double RECENCY = 0.5;

    private static final int TRIALS_OF_STORED_VALUE = 16;

    private final Widening cellActions = new Widening(3, 0.25);
    private final Widening rootActions = new Widening(6, 0.25);
    private final Graph<S, A> graph;
    private final Guide<S, A> guide;
    private final boolean finite;
    private final ActionSelection<S, A> selection;
    private final ActionSelection<S, A> rootSelection;
    private final double discount;
    private final int depth;
    private final List<Node<S, A>> pathNodes = new ArrayList<>();
    private final List<Edge<S, A>> pathEdges = new ArrayList<>();
    private final List<Node<S, A>> touched = new ArrayList<>();
    private long search;
    private double spread;
    private double rate;

    Trials(Graph<S, A> graph, Guide<S, A> guide, GraphSettings<S, A> settings) {
        Pomdp<S, A, ?> problem = graph.simulator.objective().problem();
        this.graph = graph;
        this.guide = guide;
        discount = problem.discount();
        depth = settings.depth;
        finite = Capabilities.hasFiniteActions(problem);
        Selection rule = settings.selection.get();
        // Where all returns are equal so far, the least visited action goes next.
        Selection scaled = (actions, visits, unused, random) ->
                rule.select(actions, visits, spread + tieBreak(actions.get(0).value()), random);
        Proposal<S, A> proposal = settings.proposal == null ? Proposal.sample(problem) : settings.proposal.get();
        selection = new ActionSelection<>(problem.actions(), proposal, scaled, 1, finite ? null : cellActions, true);
        rootSelection =
                new ActionSelection<>(problem.actions(), proposal, scaled, 1, finite ? null : rootActions, false);
    }

    /** Returns an exploration constant that only breaks ties. It shrinks with very small rewards, so it never outweighs them. */
    private double tieBreak(double value) {
        return Math.min(1e-9, 1e-6 * Math.max(spread, Math.abs(value)) + Double.MIN_NORMAL);
    }

    void begin() {
        search++;
        touched.clear();
    }

    /** A guided trial goes on through new cells, so that its rollout is part of the graph. Another ends at its second. */
    void run(Root<S, A> root, UniformRandomProvider random) {
        graph.trials++;
        pathNodes.clear();
        pathEdges.clear();
        Edge<S, A> edge = select(root.own, root.hint(guide, random), rootSelection, root.start.whole(), random);
        Node<S, A> node = leaveRoot(root, edge, random);
        int newCells = 0;
        for (int step = 1; node != null && step < depth && !endsAt(node); step++) {
            Belief<S> belief = requireNonNull(node.belief);
            enter(node);
            boolean isNew = node.actions.isEmpty();
            if (isNew && ++newCells > 1 && !guide.leads(belief)) {
                break;
            }
            edge = select(node, isNew ? guide.action(belief, edge.action, random) : null, selection, belief, random);
            if (edge.wantsUpdate()) {
                Outcome<S> outcome = graph.simulator.step(belief, edge.action, random);
                Node<S, A> next = arrive(outcome, root.stepsLeft - step - 1, RECENCY, random);
                record(node, edge, outcome, next);
                node = next;
            } else {
                visit(node, edge);
                node = edge.draw(random);
            }
        }
        for (int i = pathNodes.size() - 1; i >= 0; i--) {
            graph.valuation.evaluate(pathEdges.get(i));
            graph.valuation.combine(pathNodes.get(i));
        }
    }

    /** The root's cell learns too, as far as its own widening allows. */
    private @Nullable Node<S, A> leaveRoot(Root<S, A> root, Edge<S, A> edge, UniformRandomProvider random) {
        Outcome<S> outcome = root.step(edge, graph.simulator, random);
        rate = 0;
        if (root.cell.actions.isEmpty() && root.own.selections == 0) {
            root.cell.value = graph.steadyValue(outcome.survival() < 1 ? 0 : outcome.reward(), root.stepsLeft);
        }
        Node<S, A> next = arrive(outcome, root.stepsLeft - 1, 1, random);
        record(root.own, edge, outcome, next);
        Node<S, A> cell = root.cell;
        enter(cell);
        if (finite || cellActions.allows(cell.actions.size(), cell.selections) || cell.find(edge.action) != null) {
            record(cell, cell.edgeOf(edge.action), outcome, next);
        }
        return next;
    }

    /** A leaf value stands for a first trial, and a stored value for several, because reading a cell's actions has a cost. */
    private boolean endsAt(Node<S, A> node) {
        return node.belief == null
                || (node.unread != null
                        ? node.visits++ < TRIALS_OF_STORED_VALUE
                        : graph.leaf != null && node.visits++ == 0);
    }

    private void enter(Node<S, A> node) {
        graph.open(node);
        if (node.search != search) {
            node.search = search;
            touched.add(node);
        }
    }

    private Edge<S, A> select(
            Node<S, A> node,
            @Nullable A hint,
            ActionSelection<S, A> rule,
            Belief<S> belief,
            UniformRandomProvider random) {
        spread = node.spread;
        return hint != null ? node.edgeOf(hint) : (Edge<S, A>) rule.select(node, belief, false, random);
    }

    /** Null if nothing follows. The reward of a step that may end the episode is no sign of what later ones earn. */
    private @Nullable Node<S, A> arrive(
            Outcome<S> outcome, int stepsLeft, double recency, UniformRandomProvider random) {
        rate += outcome.survival() < 1 ? 0 : recency * (outcome.reward() - rate);
        Belief<S> next = outcome.next();
        return next == null || stepsLeft == 0 ? null : graph.reach(next, stepsLeft, rate, random);
    }

    private void record(Node<S, A> node, Edge<S, A> edge, Outcome<S> outcome, @Nullable Node<S, A> next) {
        if (edge.samples > 0 && (next == null || next.selections > 0)) {
            graph.valuation.noteSurprise(
                    outcome.reward() + (next == null ? 0 : discount * outcome.survival() * next.value) - edge.value);
        }
        edge.addSample(outcome.reward());
        if (next != null) {
            edge.addOutcome(next, outcome.survival());
        }
        visit(node, edge);
        if (edge.samples == 1) {
            graph.cells.countAction();
            graph.valuation.evaluate(edge);
        }
    }

    private void visit(Node<S, A> node, Edge<S, A> edge) {
        node.count(edge, 1);
        pathNodes.add(node);
        pathEdges.add(edge);
    }

    /** Backs up every node of this search, the latest first, so that values also reach the actions that no trial took. */
    void sweep(Root<S, A> root) {
        touched.removeIf(node -> node.used < 0);
        for (int i = touched.size() - 1; i >= 0; i--) {
            graph.valuation.backUp(touched.get(i));
        }
        graph.valuation.backUp(root.own);
    }
}
