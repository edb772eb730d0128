package org.irpft.core.toolkit;

import org.irpft.api.Belief;
import org.jspecify.annotations.Nullable;

/**
 * Where one step of a {@link Simulator} led.
 *
 * @param survival the posterior weight on live states, which scales the value of all that follows
 * @param next the belief given that the episode goes on; null if it cannot
 */
public record Outcome<S>(
        double reward, double survival, @Nullable Belief<S> next) {}
