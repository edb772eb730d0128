package org.irpft.api;

/**
 * Thrown when a problem, an estimator or a part of a search violates its contract, for example by
 * returning a reward that is not finite.
 */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Creates an exception. The message should name the method at fault and the arguments of the
     * call.
     */
    public ModelException(String message) {
        super(message);
    }
}
