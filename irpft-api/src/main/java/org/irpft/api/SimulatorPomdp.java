package org.irpft.api;

import org.irpft.api.internal.ContractViolation;

/**
 * A problem that can draw observations but has no density for them. Its agent filters by rejection, so equal observations
 * must be common, and only planners that need no density can serve it.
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
