package org.irpft.core.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.core.internal.tree.DecisionNode;

/** POMCPOW's node for an observation: the states that have reached it, each with its reward and weight. As a belief, it is its live states. */
public final class HistoryNode<S, A, O> extends DecisionNode<A, HistoryNode<S, A, O>> implements Belief<S> {
    /** A state and the reward of getting there. */
    record Entry<S>(S state, double reward) {}

    final O observation;
    double sumOfRewards;
    private final List<Entry<S>> entries = new ArrayList<>(2);
    private final RunningWeights weights = new RunningWeights();
    /** The very same lists, until a terminal state comes. */
    private List<Entry<S>> live = entries;

    private RunningWeights liveWeights = weights;
    private boolean hasTerminal;

    HistoryNode(O observation) {
        this.observation = observation;
    }

    void add(Entry<S> entry, double logWeight, boolean terminal) {
        // The first state made the observation, so it keeps a weight even if the density denies its own sample.
        if (logWeight == Double.NEGATIVE_INFINITY && !entries.isEmpty()) {
            return;
        }
        if (terminal && !hasTerminal) {
            hasTerminal = true;
            live = new ArrayList<>(entries);
            liveWeights = weights.copy();
        }
        double finite = logWeight == Double.NEGATIVE_INFINITY ? 0 : logWeight;
        entries.add(entry);
        weights.add(finite);
        if (hasTerminal && !terminal) {
            live.add(entry);
            liveWeights.add(finite);
        }
    }

    Entry<S> draw(UniformRandomProvider random) {
        return entries.get(weights.draw(random));
    }

    @Override
    public int size() {
        return live.size();
    }

    @Override
    public S state(int index) {
        return live.get(index).state();
    }

    @Override
    public double weight(int index) {
        return liveWeights.share(index);
    }
}
