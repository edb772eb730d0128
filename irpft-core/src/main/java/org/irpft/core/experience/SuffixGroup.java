package org.irpft.core.experience;

import java.util.ArrayList;
import java.util.List;
import org.irpft.core.internal.filter.Arrival;

/**
 * The stored trajectories that have the same source (first belief and action) and the same first
 * propagated belief, and therefore the same weight.
 */
final class SuffixGroup<S, A, O> {
    /**
     * The part of a trajectory that queries reuse.
     *
     * @param entropy the entropy of the first posterior, from which the next information gain was
     *     measured
     * @param future the discounted return after the first reward
     */
    record Suffix<S, O>(Arrival<S, O> arrival, double entropy, double future) {}

    final A action;
    final double logOwnDensity;

    /**
     * Whether the members are independent samples that happen to be equal, as can occur with
     * discrete states.
     */
    boolean independentSamples;

    final List<Suffix<S, O>> suffixes = new ArrayList<>(1);

    SuffixGroup(A action, double logOwnDensity) {
        this.action = action;
        this.logOwnDensity = logOwnDensity;
    }

    Arrival<S, O> arrival() {
        return suffixes.get(0).arrival();
    }
}
