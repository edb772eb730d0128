package org.irpft.core.experience;

import java.util.ArrayList;
import java.util.List;
import org.irpft.core.internal.filter.Arrival;

/** The stored trajectories that share a source and a propagated belief, and so a weight. */
final class SuffixGroup<S, A, O> {
    /**
     * What is kept of a trajectory.
     *
     * @param entropy that of the posterior, which later information gain started from
     * @param future the discounted return after the first reward
     */
    record Suffix<S, O>(Arrival<S, O> arrival, double entropy, double future) {}

    final A action;
    final double logOwnDensity;

    /** Whether its members met by chance, as on discrete states, and so are independent samples. */
    boolean byChance;

    final List<Suffix<S, O>> suffixes = new ArrayList<>(1);

    SuffixGroup(A action, double logOwnDensity) {
        this.action = action;
        this.logOwnDensity = logOwnDensity;
    }

    Arrival<S, O> arrival() {
        return suffixes.get(0).arrival();
    }
}
