package org.irpft.core.internal.filter;

import org.jspecify.annotations.Nullable;

/**
 * Where one step of the belief MDP led.
 *
 * @param survival the posterior weight on live states, which scales the value of all that follows
 * @param next the belief given that the episode goes on; null if it cannot
 */
public record Outcome<S>(
        double reward, double survival, @Nullable Particles<S> next) {}
