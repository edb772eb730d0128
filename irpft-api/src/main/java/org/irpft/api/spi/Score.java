package org.irpft.api.spi;

/** The figure that a study is about. */
public enum Score {
    /** The undiscounted sum of the agent's belief rewards. */
    ACCUMULATED_REWARD,
    /** The discounted sum of rewards on the true state. */
    DISCOUNTED_RETURN
}
