package org.irpft.api.spi;

/** The measure of an episode's performance by which a study compares planners. */
public enum Score {
    /**
     * The undiscounted sum of the agent's belief rewards, Σₜ r(bₜ, aₜ, bₜ₊₁), including any entropy
     * terms.
     */
    ACCUMULATED_REWARD,
    /** The discounted sum of the state rewards along the true trajectory, Σₜ γᵗ r(sₜ, aₜ, sₜ₊₁). */
    DISCOUNTED_RETURN
}
