package org.irpft.core.internal.graph;

import java.util.Comparator;
import org.irpft.core.internal.tree.ActionSelection;
import java.util.ArrayList;
import org.irpft.api.Belief;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.parts.Choice;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import java.util.List;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;
import org.irpft.api.Objective;
import org.irpft.core.toolkit.Outcome;
import org.irpft.api.Pomdp;
import org.irpft.core.parts.Proposal;
import org.irpft.core.internal.filter.RootBelief;
import org.irpft.core.parts.Selection;
import org.irpft.core.toolkit.Simulator;
import org.irpft.core.internal.key.StableHash;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.core.internal.tree.Widening;
import static java.util.Objects.requireNonNull;
import org.apache.commons.rng.core.source64.SplitMix64;
/** Trials through a graph of beliefs, in which like beliefs share a node. */
public final class GraphSearch<S, A> {
    private final int inherited;
    private final double sweepGrowth;
    private final Objective<S, A, ?> objective;
    private final Graph<S, A> graph;
    private final Valuation<S, A> valuation;
    private final Simulator<S, A> model;
    private final Guide<S, A> guide;
    private final ActionSelection<S, A> selection;
    private final ActionSelection<S, A> rootSelection;
    private final Widening updating;
    private final @Nullable Choice choice;
    private final Budget budget;
    private final int particles;
    private final int depth;
    private final boolean keep;
    private final List<Node<S, A>> pathNodes = new ArrayList<>();
    private final List<Edge<S, A>> pathEdges = new ArrayList<>();
    private final List<Node<S, A>> touched = new ArrayList<>();
    private @Nullable Root<S, A> root;
    private double spread;
    private long searches;
    private long episodes = 1;
    private int episodeStep;
    private final double seeded, fade, crn, join, follow, feed, steadyMix, newDepth;

    /** The node of the agent's own belief, beside that of its cell. */
    record Root<S, A>(Node<S, A> own, Node<S, A> cell, RootBelief<S> start, int stepsLeft, long seed) {}

    public GraphSearch(Objective<S, A, ?> objective, GraphSettings<S, A> settings) {
        Pomdp<S, A, ?> problem = objective.problem();
        Capabilities.requireObservationDensity(problem, "the planner belief-graph");
        Knobs k = settings.knobs;
        this.objective = objective;
        guide = new Guide<>(problem, k);
        graph = new Graph<>(objective, settings, guide.isTrusted());
        valuation = graph.valuation;
        model = graph.simulator;
        Selection rule = settings.selection.get();
        Selection scaled = (actions, visits, c, random) -> rule.select(actions, visits, c * spread + 1e-9, random);
        Proposal<S, A> proposal = settings.proposal == null ? Proposal.sample(problem) : settings.proposal.get();
        boolean finite = Capabilities.hasFiniteActions(problem);
        selection = new ActionSelection<>(problem.actions(), proposal, scaled, k.get("c", 1), finite ? null : new Widening(k.get("ka", 3), k.get("aa", 0.25)), true);
        rootSelection = new ActionSelection<>(problem.actions(), proposal, scaled, k.get("rc", 1), finite ? null : new Widening(k.get("rka", 3), k.get("raa", 0.25)), true);
        inherited = (int) k.get("priv", 8);
        sweepGrowth = k.get("sw", 2);
        crn = k.get("crn", 1); seeded = k.get("seed", 3); fade = k.get("fade", 32);
        join = k.get("join", 0);
        follow = k.get("fol", 0);
        feed = k.get("feed", 1);
        steadyMix = k.get("mix", 0.5);
        newDepth = k.get("nd", 99);
        updating = new Widening(1, k.get("ao", 0.7));
        choice = settings.choice == null ? null : settings.choice.get();
        budget = settings.budget;
        particles = settings.particles;
        depth = (int) k.get("d", settings.depth);
        keep = settings.keep;
    }

    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget.Meter meter = budget.start(deadline);
        LiveBelief<S> live = LiveBelief.of(belief, objective.problem());
        Root<S, A> from = begin(new RootBelief<>(live, particles, (BeliefModel<S, A, ?>) model, random), random);
        long before = model.updates();
        long trials = 0;
        double nextSweep = 50;
        do {
            if (graph.cells.isFull()) {
                from = evict(from);
            }
            trial(from, random);
            if (model.updates() - before >= nextSweep) {
                sweep(from);
                nextSweep *= sweepGrowth;
            }
        } while (!meter.isSpent(++trials, model.updates() - before));
        sweep(from);
        root = from;
        Node<S, A> own = from.own();
for (Edge<S, A> prior : known) {
  Edge<S, A> mine = (Edge<S, A>) own.find(prior.action);
  double n = mine == null ? 0 : mine.samples;
  double w = Math.min(inherited, prior.samples - n) / (1 + trials * trials / fade / fade);
  if (w >= 0.5 && !guide.isTrusted()) { Edge<S, A> edge = own.edgeOf(prior.action); edge.value = (n * edge.value + w * prior.value) / (n + w); edge.countAs(Math.round(n + w)); }
}
List<Decision.ActionValue<A>> values = own.actions.stream().map(edge -> new Decision.ActionValue<>(edge.action, live.share() * edge.value, edge.visits)).toList();
        int chosen = choice == null ? valuation.choose(own) : Model.index("Choice.choose", choice.choose(own.actions), values);
        return Decision.of(values.get(chosen).action()).withValues(values).withEffort(trials, model.updates() - before).withHealth(model.takeHealth());
    }

    /** The root has a node of its own, for the agent's belief is not just any of its cell. It starts from the cell's. */
    private Root<S, A> begin(RootBelief<S> start, UniformRandomProvider random) {
        searches++;
        touched.clear();
        int stepsLeft = graph.stepsLeft(episodeStep);
        long key = graph.keyOf(start.first(), stepsLeft);
        Node<S, A> cell = cellOf(key, start);
        Node<S, A> own = new Node<>(key, cell.value);
        own.belief = start.first();
        draws.clear();
known = new ArrayList<>();
for (int i = 0; i < cell.actions.size(); i++) { if (objective.problem().actions().allows(start.whole(), cell.edge(i).action)) { known.add(cell.edge(i)); } }
known.sort(Comparator.comparingDouble(edge -> -(edge.value - cell.spread * edge.inverseRootVisits())));
nextKnown = 0;
return new Root<>(own, cell, start, stepsLeft, random.nextLong());
    }

    private Node<S, A> cellOf(long key, RootBelief<S> start) {
        Node<S, A> cell = graph.cells.find(key);
        cell = cell != null ? cell : graph.cells.add(new Node<>(key, 0));
        cell.belief = start.first();
        graph.open(cell);
        return cell;
    }

    private Root<S, A> evict(Root<S, A> from) {
        graph.cells.evict(from.own());
        touched.removeIf(node -> node.used < 0);
        return new Root<>(from.own(), cellOf(from.cell().key, from.start()), from.start(), from.stepsLeft(), from.seed());
    }

    /** Goes on through new cells too, so that its rollout is part of the graph. */
    private void trial(Root<S, A> from, UniformRandomProvider random) {
        graph.trials++;
        pathNodes.clear();
        pathEdges.clear();
        Edge<S, A> edge = rootAction(from, random);
        // The n-th update of every action has the same random numbers, so that luck cancels in their differences.
        UniformRandomProvider shared = crn > 0 ? new SplitMix64(StableHash.mix(from.seed() + edge.samples)) : random;
        int slot = (int) (edge.samples % 64);
if (slot == draws.size()) { draws.add(from.start().draw(random)); }
Outcome<S> first = model.step(draws.get(slot), edge.action, shared);
        rate = 0;
        Node<S, A> node = arrive(first, from.stepsLeft() - 1, true, random);
        record(from.own(), edge, first, node);
        if (feed > 0) {
            enter(from.cell());
            record(from.cell(), from.cell().edgeOf(edge.action), first, node);
        }
        int fresh = 0;
        for (int step = 1; node != null && step < depth && !endsAt(node); step++) {
            if (node.selections == 0 && ++fresh > newDepth) { break; }
            if (join > 0 && fresh > 0 && node.selections >= join) { break; }
            enter(node);
            Belief<S> belief = requireNonNull(node.belief);
            edge = action(node, belief, edge.action, random);
            if (updating.allows((int) Math.min(edge.samples, 1 << 20), edge.visits)) {
                Outcome<S> outcome = model.step(belief, edge.action, random);
                Node<S, A> next = arrive(outcome, from.stepsLeft() - step - 1, false, random);
                record(node, edge, outcome, next);
                node = next;
            } else {
                visit(node, edge);
                node = edge.draw(random);
            }
        }
        for (int i = pathNodes.size() - 1; i >= 0; i--) {
            valuation.evaluate(pathEdges.get(i));
            valuation.combine(pathNodes.get(i));
        }
    }

    private double rate; private List<Edge<S, A>> known = List.of(); private int nextKnown; private final List<Belief<S>> draws = new ArrayList<>();

    /** A cell of a file has no belief to step until an update reaches it, and a leaf value stands for a first trial. */
    private boolean endsAt(Node<S, A> node) {
        return node.belief == null || (graph.leaf != null && node.visits++ == 0 && node.unread == null);
    }

    private void enter(Node<S, A> node) {
        graph.open(node);
        if (node.search != searches) {
            node.search = searches;
            touched.add(node);
        }
    }

    private Edge<S, A> rootAction(Root<S, A> from, UniformRandomProvider random) {
        Node<S, A> own = from.own();
        A hint = own.actions.isEmpty() && (guide.isTrusted() || known.isEmpty()) ? guide.action(from.start().whole(), null, random) : null;
while (hint == null && nextKnown < Math.min(seeded, known.size())) { A candidate = known.get(nextKnown++).action; hint = own.find(candidate) == null ? candidate : null; }
        spread = own.spread;
        return hint != null ? own.edgeOf(hint) : (Edge<S, A>) rootSelection.select(own, from.start().whole(), true, random);
    }

    private Edge<S, A> action(Node<S, A> node, Belief<S> belief, A previous, UniformRandomProvider random) {
        int known = node.actions.size();
        A hint = known == 0 ? guide.action(belief, previous, random) : null;
        if (known > 0 && follow > 0 && node.best != null && random.nextDouble() < follow) { return node.best; }
        spread = node.spread;
        return hint != null ? node.edgeOf(hint) : (Edge<S, A>) selection.select(node, belief, false, random);
    }

    /** Null if nothing follows. The reward of a step that may end the episode is no sign of what later ones earn. */
    private @Nullable Node<S, A> arrive(Outcome<S> outcome, int stepsLeft, boolean first, UniformRandomProvider random) {
        rate = outcome.survival() < 1 ? rate : first ? outcome.reward() : rate + steadyMix * (outcome.reward() - rate);
        Belief<S> next = outcome.next();
        return next == null || stepsLeft == 0 ? null : graph.reach(next, stepsLeft, rate, random);
    }

    private void record(Node<S, A> node, Edge<S, A> edge, Outcome<S> outcome, @Nullable Node<S, A> next) {
        if (edge.samples > 0 && (next == null || next.selections > 0)) {
            valuation.noteSurprise(outcome.reward() + (next == null ? 0 : objective.problem().discount() * outcome.survival() * next.value) - edge.value);
        }
        edge.addSample(outcome.reward());
        if (next != null) {
            edge.addOutcome(next, outcome.survival());
        }
        visit(node, edge);
        if (edge.samples == 1) {
            graph.cells.countAction();
            valuation.evaluate(edge);
        }
    }

    private void visit(Node<S, A> node, Edge<S, A> edge) {
        node.count(edge, 1);
        pathNodes.add(node);
        pathEdges.add(edge);
    }

    private void sweep(Root<S, A> from) {
        for (int i = touched.size() - 1; i >= 0; i--) {
            valuation.backUp(touched.get(i));
        }
        valuation.backUp(from.own());
    }

    public void advance() {
        root = null;
        episodeStep++;
        if (graph.leaf != null) {
            graph.leaf.advance();
        }
        if (!keep) {
            graph.cells.clear();
        }
    }

    public void restart() {
        root = null;
        episodeStep = 0;
        episodes++;
    }

    public int size() {
        return graph.cells.size();
    }

    public StoredGraph store() {
        return graph.store(episodes);
    }

    public GraphCopier<S, A> copier(int cells) {
        return new GraphCopier<>(requireNonNull(root, "there has been no search at this step").own(), cells, objective.problem());
    }
}
