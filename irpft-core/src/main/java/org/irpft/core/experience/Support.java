package org.irpft.core.experience;

/**
 * How well the stored trajectories support an {@link Estimate}. With good coverage, the importance
 * weights sum to about 1.
 */
public enum Support {
    /**
     * The weights sum to less than 0.01. No stored trajectory is close to the query, so the
     * estimate has no value.
     */
    NONE,
    /**
     * The estimate is unreliable: the effective sample size is below 30, or the sum of the weights
     * is outside [0.5, 2].
     */
    THIN,
    /** The effective sample size is at least 30, and the sum of the weights is within [0.5, 2]. */
    GOOD
}
