package org.irpft.experiments.internal.study;

import org.irpft.api.MissingCapabilityException;
import org.irpft.experiments.internal.io.InputException;

/** Thrown when a provider declines to make its component. */
public final class Refusal extends InputException {
    private static final long serialVersionUID = 1;

    private final String path;
    private final String reason;
    private final boolean lacksCapability;

    Refusal(Component<?> component, RuntimeException thrown) {
        super(component.origin().message(component.path(), String.valueOf(thrown.getMessage())));
        path = component.path();
        reason = String.valueOf(thrown.getMessage());
        lacksCapability = thrown instanceof MissingCapabilityException;
    }

    /** Returns the dotted key of the component. */
    public String path() {
        return path;
    }

    /** Returns the provider's own words, without the place in the file. */
    public String reason() {
        return reason;
    }

    /** Returns whether the problem lacks a capability that the component needs. */
    public boolean lacksCapability() {
        return lacksCapability;
    }
}
