package org.irpft.core.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.core.internal.filter.RootBelief;
import org.irpft.core.internal.key.StableHash;
import org.irpft.core.toolkit.Outcome;
import org.irpft.core.toolkit.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * The node of the agent's own belief, which is not just any belief of its cell. It feeds that cell and tries the cell's
 * best actions first, but the cell's values count only in a search too short to find its own.
 */
final class Root<S, A> {
    private static final int BORROWED_ACTIONS = 3;

    /** The cell's Q counts for at most so many updates, and for half of that after so many trials. */
    private static final double BORROWED_UPDATES = 30;

    private static final double HALVING_TRIALS = 32;

    /** Drawing from a large filter costs as much as an update, so draws are used in turn. */
    private static final int DRAWS = 64;

    final Node<S, A> own;
    final RootBelief<S> start;
    final int stepsLeft;
    Node<S, A> cell;

    private final long seed;
    private final List<Edge<S, A>> known = new ArrayList<>();
    private final List<Belief<S>> draws = new ArrayList<>();
    private int borrowed;

    Root(Node<S, A> cell, RootBelief<S> start, int stepsLeft, ActionSpace<S, A> space, long seed) {
        this.cell = cell;
        this.start = start;
        this.stepsLeft = stepsLeft;
        this.seed = seed;
        own = new Node<>(cell.key, cell.value);
        own.belief = start.first();
        for (int i = 0; i < cell.actions.size(); i++) {
            if (space.allows(start.whole(), cell.edge(i).action)) {
                known.add(cell.edge(i));
            }
        }
        known.sort(Comparator.comparingDouble(edge -> cell.spread * edge.inverseRootVisits() - edge.value));
    }

    /** An action to try before selection takes over; null when there is none left. */
    @Nullable
    A hint(Guide<S, A> guide, UniformRandomProvider random) {
        A hint = own.actions.isEmpty() && (guide.isTrusted() || known.isEmpty())
                ? guide.action(start.whole(), null, random)
                : null;
        while (hint == null && borrowed < Math.min(BORROWED_ACTIONS, known.size())) {
            A candidate = known.get(borrowed++).action;
            hint = own.find(candidate) == null ? candidate : null;
        }
        return hint;
    }

    /** The n-th update of every action has the same particles and random numbers, so that luck cancels in their differences. */
    Outcome<S> step(Edge<S, A> edge, Simulator<S, A> simulator, UniformRandomProvider random) {
        int turn = (int) (edge.samples % DRAWS);
        if (turn == draws.size()) {
            draws.add(start.draw(random));
        }
        return simulator.step(draws.get(turn), edge.action, new SplitMix64(StableHash.mix(seed + edge.samples)));
    }

    /** Blends in what the cell knew before this search. */
    void borrowValues() {
        double fading = 1 + Math.pow((double) own.selections / HALVING_TRIALS, 2);
        for (Edge<S, A> prior : known) {
            Edge<S, A> tried = (Edge<S, A>) own.find(prior.action);
            double samples = tried == null ? 0 : (double) tried.samples;
            double weight = Math.min(BORROWED_UPDATES, (double) prior.samples - samples) / fading;
            if (weight >= 0.5) {
                Edge<S, A> edge = own.edgeOf(prior.action);
                edge.value = (samples * edge.value + weight * prior.value) / (samples + weight);
                edge.countAs(Math.round(samples + weight));
            }
        }
    }
}
