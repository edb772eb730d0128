package org.irpft.experiments.internal.io;

/** Thrown if a command fails although its input is valid. The user sees only the message, and the exit code is 1. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunException(String message) {
        super(message);
    }

    public RunException(String message, Throwable cause) {
        super(message, cause);
    }
}
