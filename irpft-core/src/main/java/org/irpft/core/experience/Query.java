package org.irpft.core.experience;

import java.util.function.DoubleConsumer;

/**
 * A request to an {@link Experience} for the value of one belief, or of one belief and action.
 *
 * <p>Keep the query if more trajectories will be added. A later estimate then evaluates only the
 * densities and rewards that involve the new trajectories.
 */
public sealed interface Query permits StandingQuery {
    /**
     * Returns the estimate from all the trajectories stored so far, with the weighting {@link
     * Weighting#MIS}.
     */
    default Estimate estimate() {
        return estimate(Weighting.MIS);
    }

    /** Returns the estimate from all the trajectories stored so far, with the given weighting. */
    Estimate estimate(Weighting weighting);

    /**
     * Returns the estimate with the given weighting, and reports progress. With {@link
     * Weighting#MIS}, the work can grow with the square of the number of distinct starting beliefs.
     *
     * @param progress receives the fraction of the work that is done, from 0 to 1
     */
    default Estimate estimate(Weighting weighting, DoubleConsumer progress) {
        return estimate(weighting);
    }
}
