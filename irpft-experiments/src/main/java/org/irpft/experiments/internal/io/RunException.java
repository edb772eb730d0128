package org.irpft.experiments.internal.io;

/** Good input could not be carried out. The message is all that the user sees, and the exit code is 1. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunException(String message) {
        super(message);
    }

    public RunException(String message, Throwable cause) {
        super(message, cause);
    }
}
