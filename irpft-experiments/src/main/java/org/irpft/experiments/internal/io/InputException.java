package org.irpft.experiments.internal.io;

/** Thrown if the user's input is wrong. The user sees only the message, and the exit code is 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }
}
