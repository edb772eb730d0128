package org.irpft.core.experience;

import java.util.function.DoubleConsumer;

/** A question put to an {@link Experience}. Asking again evaluates only the densities and rewards that new trajectories bring. */
public sealed interface Query permits StandingQuery {
    /** The answer from all trajectories so far, by {@link Weighting#MIS}. */
    default Estimate estimate() {
        return estimate(Weighting.MIS);
    }

    /** The answer from all trajectories so far. */
    Estimate estimate(Weighting weighting);

    /** The same, telling a listener what share of the work is done. Over many different starts it grows with their square. */
    default Estimate estimate(Weighting weighting, DoubleConsumer progress) {
        return estimate(weighting);
    }
}
