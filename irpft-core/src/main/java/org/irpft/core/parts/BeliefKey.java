package org.irpft.core.parts;

import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.key.MomentKey;

/**
 * A rule of belief aggregation, which partitions beliefs into cells. Beliefs in the same cell share
 * one node of the belief graph, as in a transposition table, or one entry of the rollout memory.
 *
 * <p>To name your own rule in a study file, extend {@link KeyProvider}.
 */
@FunctionalInterface
public interface BeliefKey<S> {
    /** The default width of a cell, in standard deviations of the beliefs in the cell. */
    double USUAL_RESOLUTION = 1.5;

    /**
     * Returns the default rule. The rule rounds the mean and the standard deviation on each real or
     * angle axis, and the probability of each category. Parts of the state that the coordinates
     * omit are treated as further axes.
     *
     * @param resolution the width of a cell, in standard deviations of the beliefs in the cell;
     *     finite and positive
     */
    static <S> BeliefKey<S> moments(Pomdp<S, ?, ?> problem, double resolution) {
        return new MomentKey<>(problem, Require.positive("resolution", resolution));
    }

    /**
     * Returns a hash that identifies the cell of the belief. If the belief graph is stored for
     * later runs, the hash must be the same in every run of the JVM.
     */
    long cellOf(Belief<S> belief);
}
