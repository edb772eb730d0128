package org.irpft.core;

/** Which of the root's actions a search answers with. */
public enum FinalChoice {
    /** The one with the highest Q. */
    BEST_VALUE,
    /** The one with the most visits. */
    MOST_VISITED
}
