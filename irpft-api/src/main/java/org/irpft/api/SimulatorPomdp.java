package org.irpft.api;

import org.irpft.api.internal.ContractViolation;

/**
 * A problem that can sample observations but cannot evaluate their density, such as a black-box
 * simulator.
 *
 * <p>The agent's filter then uses rejection sampling: it keeps the particles whose simulated
 * observation equals the real observation. Equal observations must therefore be common, which in
 * practice means that observations are discrete. Only planners that need no observation density,
 * such as {@code pomcp} and {@code despot}, can be used.
 */
public interface SimulatorPomdp<S, A, O> extends Pomdp<S, A, O> {
    @Override
    default boolean hasObservationDensity() {
        return false;
    }

    @Override
    default double logObservationDensity(A action, S next, O observation) {
        throw ContractViolation.noObservationDensity("this call");
    }
}
