package org.irpft.api;

/** The density, or for a discrete problem the mass, of a problem's transitions. */
@FunctionalInterface
public interface TransitionDensity<S, A> {
    /** ln T(next | state, action), normalised; negative infinity where it is zero. */
    double logDensity(S state, A action, S next);
}
