package org.irpft.api;

/** A planner or estimator was given a problem that lacks something it needs. */
public final class MissingCapabilityException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Names the component, the capability and a way out.
     *
     * @param component such as {@code "the boers estimator"}
     * @param capability such as {@code "a transition density"}
     * @param wayOut such as {@code "implement Pomdp.transitionDensity(), or use kde"}
     */
    public MissingCapabilityException(String component, String capability, String wayOut) {
        super(component + " needs " + capability + ", which the problem lacks: " + wayOut);
    }
}
