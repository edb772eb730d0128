package org.irpft.core.parts;

import org.irpft.api.Belief;
import org.jspecify.annotations.Nullable;

/**
 * The part of a simulated trajectory that lies beyond the search tree, usually a rollout. IR-PFT
 * extends the tail when it reuses a subtree whose horizon is too short.
 *
 * @param value the discounted return of the tail
 * @param steps the horizon that the value covers, in steps
 * @param tip the belief at which the rollout stopped; null if the episode ended, or if no rollout
 *     was simulated
 * @param scale the factor of the next reward after the tip: γ to the power of the steps taken,
 *     times the probability of not terminating before the tip
 */
public record Tail<S>(double value, int steps, @Nullable Belief<S> tip, double scale) {}
