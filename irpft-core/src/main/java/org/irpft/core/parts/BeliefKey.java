package org.irpft.core.parts;

import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.key.MomentKey;

/** Sorts beliefs into cells. Those of one cell share a node of the belief graph, or an entry of rollout memory. */
@FunctionalInterface
public interface BeliefKey<S> {
    /** The default width of a cell, in deviations of its beliefs. */
    double USUAL_RESOLUTION = 1.5;

    /**
     * The default: the mean and spread on each real axis or angle, and the chances of each category. Parts of the state that
     * the coordinates leave out count as further axes.
     *
     * @param resolution a cell's width, in deviations of its beliefs
     */
    static <S> BeliefKey<S> moments(Pomdp<S, ?, ?> problem, double resolution) {
        return new MomentKey<>(problem, Require.positive("resolution", resolution));
    }

    /** A hash of the belief's cell. For stored knowledge it must be the same in every run. */
    long cellOf(Belief<S> belief);
}
