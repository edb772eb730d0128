package org.irpft.core.parts;

import org.irpft.api.Belief;
import org.jspecify.annotations.Nullable;

/**
 * The part of a trajectory beyond the tree, which IR-PFT lengthens when it reuses a subtree.
 *
 * @param value its discounted return
 * @param tip the belief at which it stopped; null if it ended, or if it was never simulated
 * @param scale what a reward at the tip counts for: the discount so far, times the chance of getting there
 */
public record Tail<S>(double value, int steps, @Nullable Belief<S> tip, double scale) {}
