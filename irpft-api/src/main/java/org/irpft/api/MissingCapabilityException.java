package org.irpft.api;

/**
 * Thrown when a planner, an estimator or another component needs an optional capability, such as a
 * transition density, that the problem does not provide.
 */
public final class MissingCapabilityException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Creates an exception whose message names the component, the missing capability and a remedy.
     *
     * @param component the component that needs the capability, such as {@code "the estimator
     *     boers"}
     * @param capability what is missing, such as {@code "a transition density"}
     * @param wayOut what the user can do, such as {@code "implement Pomdp.transitionDensity(), or
     *     use kde"}
     */
    public MissingCapabilityException(String component, String capability, String wayOut) {
        super(component + " needs " + capability + ", which the problem lacks: " + wayOut);
    }
}
