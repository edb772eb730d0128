package org.irpft.core.experience;

/** How a stored trajectory is weighted for a new belief and action. */
public enum Weighting {
    /** Against the belief and action that it came from. Cheap, but its variance can be huge. */
    IS,
    /** Against all stored beliefs and actions, by the balance heuristic. */
    MIS
}
