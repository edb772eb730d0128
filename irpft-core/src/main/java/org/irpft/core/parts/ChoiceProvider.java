package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/**
 * Makes a {@link Choice} available to study files, which name it under the key {@code choose}. To
 * plug in your own implementation, extend this class and register the subclass with {@link
 * java.util.ServiceLoader}.
 *
 * @param <P> the record that holds the parameters
 */
public abstract class ChoiceProvider<P extends Record> extends PartProvider<P> {
    /**
     * Creates a provider with its name in study files, a one-line description and the default
     * parameters.
     */
    protected ChoiceProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> Choice create(P parameters, Objective<S, A, O> objective);
}
