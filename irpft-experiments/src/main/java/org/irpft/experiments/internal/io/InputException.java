package org.irpft.experiments.internal.io;

/** Thrown if the user's input is wrong. The user sees only the message, and the exit code is 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    private InputException(String message, InputException cause) {
        super(message, cause);
    }

    /** Returns this error with a remark on where it arose. */
    public InputException within(String context) {
        return new InputException(getMessage() + " (" + context + ")", this);
    }
}
