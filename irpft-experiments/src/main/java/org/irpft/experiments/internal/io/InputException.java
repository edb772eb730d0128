package org.irpft.experiments.internal.io;

/** The user's input is wrong. The message is all that they see, and the exit code is 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }
}
