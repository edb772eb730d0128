package org.irpft.api.internal;

import java.util.StringJoiner;
import org.irpft.api.Belief;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.ModelException;
import org.jspecify.annotations.Nullable;

/** Creates the exceptions that report how a model violated its contract. */
public final class ContractViolation {
    private ContractViolation() {}

    /**
     * Returns the exception for a method that returned an invalid result, for example {@code
     * returned("reward", NaN, "state", s, "action", a)}.
     */
    public static ModelException returned(String method, @Nullable Object result, Object... namesAndValues) {
        StringJoiner arguments = new StringJoiner(", ", " for ", "").setEmptyValue("");
        for (int i = 0; i + 1 < namesAndValues.length; i += 2) {
            arguments.add(namesAndValues[i] + " " + Text.show(namesAndValues[i + 1]));
        }
        return new ModelException(method + " returned " + Text.show(result) + arguments);
    }

    /** Returns the exception for a non-terminal belief at which no action is legal. */
    public static ModelException noActions(Belief<?> belief) {
        return new ModelException("the set of actions is empty at a belief that holds the state "
                + Text.show(belief.state(0)) + "; allow an action there, or make the state terminal");
    }

    public static MissingCapabilityException noObservationDensity(String user) {
        return new MissingCapabilityException(
                user,
                "an observation density",
                "implement logObservationDensity, or plan with pomcp or despot on the state " + "reward");
    }
}
