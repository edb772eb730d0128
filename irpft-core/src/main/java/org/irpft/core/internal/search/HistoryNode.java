package org.irpft.core.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.core.internal.tree.DecisionNode;

/** POMCPOW's node for an observation: the states that have reached it, each with its reward and weight. */
public final class HistoryNode<S, A, O> extends DecisionNode<A, HistoryNode<S, A, O>> {
    /** A state and the reward of getting there. */
    record Entry<S>(S state, double reward) {}

    final O observation;

    double sumOfRewards;

    private final List<Entry<S>> entries = new ArrayList<>(2);
    private final RunningWeights weights = new RunningWeights();
    private final List<S> liveStates = new ArrayList<>(2);
    private final RunningWeights liveWeights = new RunningWeights();

    HistoryNode(O observation) {
        this.observation = observation;
    }

    void add(Entry<S> entry, double logWeight, boolean terminal) {
        // The first state made the observation, so it keeps a weight even if the density denies its own sample.
        if (logWeight == Double.NEGATIVE_INFINITY && !entries.isEmpty()) {
            return;
        }
        double finite = logWeight == Double.NEGATIVE_INFINITY ? 0 : logWeight;
        entries.add(entry);
        weights.add(finite);
        if (!terminal) {
            liveStates.add(entry.state());
            liveWeights.add(finite);
        }
    }

    Entry<S> draw(UniformRandomProvider random) {
        return entries.get(weights.draw(random));
    }

    /** A view of the live states, for action spaces that depend on the belief. */
    Belief<S> belief() {
        return new Belief<>() {
            @Override
            public int size() {
                return liveStates.size();
            }

            @Override
            public S state(int index) {
                return liveStates.get(index);
            }

            @Override
            public double weight(int index) {
                return liveWeights.share(index);
            }
        };
    }
}
