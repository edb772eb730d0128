package org.irpft.core.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.core.internal.tree.DecisionNode;
import org.jspecify.annotations.Nullable;

/** POMCPOW's node for an observation: the states that have reached it, each with its reward and its weight. As a belief, it shows the non-terminal states of positive weight. */
public final class HistoryNode<S, A, O> extends DecisionNode<A, HistoryNode<S, A, O>> implements Belief<S> {
    /** A state, and the reward of the step that reached it. */
    record Entry<S>(S state, double reward) {}

    final O observation;
    double sumOfRewards;
    /** The number of states that have been weighted by the observation, including those that it rules out. */
    int arrivals;
    /** The filtered belief of the history. It is tracked only if the legal actions depend on the hidden state. */
    @Nullable
    Belief<S> tracked;

    private final List<Entry<S>> entries = new ArrayList<>(2);
    private final RunningWeights weights = new RunningWeights();
    /** The non-terminal entries. They are the same objects as the lists above until a terminal state arrives. */
    private List<Entry<S>> live = entries;

    private RunningWeights liveWeights = weights;
    private boolean hasTerminal;
    /** The indices of the non-terminal entries whose weight is not negligible; null while that is all of them. */
    private @Nullable List<Integer> shown;

    HistoryNode(O observation) {
        this.observation = observation;
    }

    void add(Entry<S> entry, double logWeight, boolean terminal) {
        arrivals++;
        // The first state gave the observation, so it keeps a weight even if rounding makes its density zero.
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
        boolean rescaled = weights.add(finite);
        if (hasTerminal && !terminal) {
            live.add(entry);
            rescaled = liveWeights.add(finite);
        }
        if (!terminal) {
            updateShown(rescaled);
        }
    }

    private void updateShown(boolean rescaled) {
        int last = live.size() - 1;
        if (rescaled || (shown == null && liveWeights.isNegligible(last))) {
            shown = IntStream.range(0, live.size())
                    .filter(index -> !liveWeights.isNegligible(index))
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
        } else if (shown != null && !liveWeights.isNegligible(last)) {
            shown.add(last);
        }
    }

    double effectiveSampleSize() {
        return weights.effectiveSampleSize();
    }

    Entry<S> draw(UniformRandomProvider random) {
        return entries.get(weights.draw(random));
    }

    @Override
    public int size() {
        return shown == null ? live.size() : shown.size();
    }

    @Override
    public S state(int index) {
        return live.get(shown == null ? index : shown.get(index)).state();
    }

    @Override
    public double weight(int index) {
        return liveWeights.share(shown == null ? index : shown.get(index));
    }
}
