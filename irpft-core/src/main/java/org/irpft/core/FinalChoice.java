package org.irpft.core;

/**
 * The built-in rules by which a search chooses the action to execute from the actions at its root.
 * For a rule of your own, see {@link org.irpft.core.parts.Choice}.
 */
public enum FinalChoice {
    /** Chooses the action with the highest estimated value Q. */
    BEST_VALUE,
    /** Chooses the action with the most visits, and breaks ties by the highest Q. */
    MOST_VISITED
}
