package org.irpft.core.experience;

/** A question put to an {@link Experience}. Asking again evaluates only the densities and rewards that new trajectories bring. */
public sealed interface Query permits StandingQuery {
    /** The answer from all trajectories so far, by {@link Weighting#MIS}. */
    default Estimate estimate() {
        return estimate(Weighting.MIS);
    }

    /** The answer from all trajectories so far. */
    Estimate estimate(Weighting weighting);
}
