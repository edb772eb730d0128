package org.irpft.api.spi;

import java.util.ServiceLoader;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;

/**
 * Makes a part of a planner. Each kind of part has an abstract subclass, under whose name {@link ServiceLoader} finds
 * its providers.
 */
public abstract non-sealed class PartProvider<P extends Record> extends Provider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected PartProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /**
     * A new part, for one thread of one episode.
     *
     * @throws MissingCapabilityException if it cannot serve the problem
     */
    public abstract <S, A, O> Object create(P parameters, Objective<S, A, O> objective);
}
