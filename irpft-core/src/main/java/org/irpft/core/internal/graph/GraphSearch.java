package org.irpft.core.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.RootBelief;
import org.irpft.core.parts.Choice;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.Capabilities;
import org.jspecify.annotations.Nullable;

/** The decisions of a belief graph, through one episode or several. */
public final class GraphSearch<S, A> {
    /** A search sweeps after so many updates, whenever they have doubled, and at its end. */
    private static final int FIRST_SWEEP = 50;

    private final Pomdp<S, A, ?> problem;
    private final Graph<S, A> graph;
    private final Guide<S, A> guide;
    private final Trials<S, A> trials;
    private final @Nullable Choice choice;
    private final Budget budget;
    private final int particles;
    private final boolean keep;
    private @Nullable Root<S, A> latest;
    private long episodes = 1;
    private int episodeStep;

    public GraphSearch(Objective<S, A, ?> objective, GraphSettings<S, A> settings) {
        problem = objective.problem();
        Capabilities.requireObservationDensity(problem, "the planner belief-graph");
        guide = new Guide<>(problem);
        graph = new Graph<>(objective, settings, guide.isTrusted());
        trials = new Trials<>(graph, guide, settings);
        choice = settings.choice == null ? null : settings.choice.get();
        budget = settings.budget;
        particles = settings.particles;
        keep = settings.keep;
    }

    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Budget.Meter meter = budget.start(deadline);
        LiveBelief<S> live = LiveBelief.of(belief, problem);
        RootBelief<S> start = new RootBelief<>(live, particles, graph.simulator, random);
        int stepsLeft = graph.stepsLeft(episodeStep);
        Root<S, A> root = new Root<>(
                graph.cellOf(start.first(), stepsLeft, 0), start, stepsLeft, problem.actions(), random.nextLong());
        long updates = search(root, meter, random);
        latest = root;
        Node<S, A> own = root.own;
        List<Decision.ActionValue<A>> values = own.actions.stream()
                .map(edge -> new Decision.ActionValue<>(edge.action, live.share() * edge.value, edge.visits))
                .toList();
        int chosen = choice == null
                ? graph.valuation.choose(own)
                : Model.index("Choice.choose", choice.choose(own.actions), values);
        return Decision.of(values.get(chosen).action())
                .withValues(values)
                .withEffort(own.selections, updates)
                .withHealth(graph.simulator.takeHealth());
    }

    /** Returns the updates made. */
    private long search(Root<S, A> root, Budget.Meter meter, UniformRandomProvider random) {
        long before = graph.simulator.updates();
        long nextSweep = FIRST_SWEEP;
        long updates;
        trials.begin();
        do {
            if (graph.cells.isFull()) {
                graph.cells.evict(root.own);
                root.cell = graph.cellOf(root.start.first(), root.stepsLeft, root.own.value);
            }
            trials.run(root, random);
            updates = graph.simulator.updates() - before;
            if (updates >= nextSweep) {
                trials.sweep(root);
                nextSweep *= 2;
            }
        } while (!meter.isSpent(root.own.selections, updates));
        trials.sweep(root);
        if (!guide.isTrusted()) {
            root.borrowValues();
        }
        return updates;
    }

    public void prepare(SetUp setUp) {
        if (graph.leaf != null) {
            graph.leaf.prepare(setUp);
        }
    }

    public List<String> warnings() {
        return graph.simulator.warnings();
    }

    public void advance() {
        latest = null;
        episodeStep++;
        if (graph.leaf != null) {
            graph.leaf.advance();
        }
        if (!keep) {
            graph.cells.clear();
        }
    }

    public void restart() {
        latest = null;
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
        return new GraphCopier<>(requireNonNull(latest, "there has been no search at this step").own, cells, problem);
    }
}
