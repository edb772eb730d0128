package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/**
 * Makes a {@link Proposal} available to study files, which name it under the key {@code proposal}.
 * To plug in your own implementation, extend this class and register the subclass with {@link
 * java.util.ServiceLoader}.
 *
 * @param <P> the record that holds the parameters
 */
public abstract class ProposalProvider<P extends Record> extends PartProvider<P> {
    /**
     * Creates a provider with its name in study files, a one-line description and the default
     * parameters.
     */
    protected ProposalProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> Proposal<S, A> create(P parameters, Objective<S, A, O> objective);
}
