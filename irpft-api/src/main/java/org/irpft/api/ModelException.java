package org.irpft.api;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A problem or estimator broke its contract, for example with a reward that is not finite. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message should name the method and its arguments. */
    public ModelException(String message) {
        super(message);
    }

    /** A method returned something it must not, for example {@code returned("reward", NaN, "state", s, "action", a)}. */
    public static ModelException returned(String method, @Nullable Object result, Object... namesAndValues) {
        StringJoiner arguments = new StringJoiner(", ", " for ", "").setEmptyValue("");
        for (int i = 0; i + 1 < namesAndValues.length; i += 2) {
            arguments.add(namesAndValues[i] + " " + show(namesAndValues[i + 1]));
        }
        return new ModelException(method + " returned " + show(result) + arguments);
    }

    /** No action is legal at a belief that is not terminal. */
    public static ModelException noActions(Belief<?> belief) {
        return new ModelException("the set of actions is empty at a belief that holds the state "
                + show(belief.state(0)) + "; allow an action there, or make the state terminal");
    }

    private static String show(@Nullable Object value) {
        String bracketed = Arrays.deepToString(new Object[] {value});
        return bracketed.substring(1, bracketed.length() - 1);
    }
}
