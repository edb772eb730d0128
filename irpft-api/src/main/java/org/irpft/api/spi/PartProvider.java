package org.irpft.api.spi;

import java.util.ServiceLoader;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;

/**
 * Makes a replaceable part of a planner available to study files.
 *
 * <p>Each kind of part has an abstract subclass, such as {@code LeafProvider}. To plug in a part,
 * extend that subclass, and register your class with {@link ServiceLoader} under the name of that
 * subclass.
 *
 * @param <P> the record that holds the part's parameters
 */
public abstract non-sealed class PartProvider<P extends Record> extends Provider<P> {
    /**
     * Creates a provider with its name in study files, a one-line description and the default
     * parameters.
     */
    protected PartProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /**
     * Creates a part. Each instance is used by a single thread, for a single episode.
     *
     * @throws MissingCapabilityException if the problem lacks a capability that the part needs
     */
    public abstract <S, A, O> Object create(P parameters, Objective<S, A, O> objective);
}
