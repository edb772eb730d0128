package org.irpft.core.experience;

/** How far an answer from experience can be trusted. */
public enum Support {
    /** The weights sum to less than 0.01, where 1 is expected: nothing stored is like the query. */
    NONE,
    /** The effective sample size is under 30, or the sum of the weights is off by more than a factor of two. */
    THIN,
    /** Neither. */
    GOOD
}
