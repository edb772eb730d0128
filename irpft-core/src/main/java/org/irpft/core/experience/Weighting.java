package org.irpft.core.experience;

/**
 * The importance weight that a stored trajectory receives in a query for the belief b and the
 * action a. In the formulas, b⁻ is the trajectory's first propagated belief.
 */
public enum Weighting {
    /**
     * Plain importance sampling: w = P(b⁻ | b, a) / (N·P(b⁻ | bᵢ, aᵢ)), where bᵢ and aᵢ are the
     * trajectory's own first belief and action, and N is the number of trajectories. This weighting
     * is cheap, but its variance can be very large.
     */
    IS,
    /**
     * Multiple importance sampling with the balance heuristic: w = P(b⁻ | b, a) / Σⱼ nⱼ P(b⁻ | bⱼ,
     * aⱼ), where nⱼ stored trajectories start with the belief bⱼ and the action aⱼ.
     */
    MIS
}
