package org.irpft.core.toolkit;

import org.irpft.api.Belief;
import org.jspecify.annotations.Nullable;

/**
 * The result of one step of a {@link Simulator}. The step is worth reward + γ · survival · V(next).
 *
 * @param survival the probability that the episode does not end in this step
 * @param next the next belief, given that the episode goes on; null if the episode surely ends
 */
public record Outcome<S>(
        double reward, double survival, @Nullable Belief<S> next) {}
