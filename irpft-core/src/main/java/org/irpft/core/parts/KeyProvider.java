package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/** Makes keys for beliefs, which a file names under the key {@code key}. */
public abstract class KeyProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected KeyProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> BeliefKey<S> create(P parameters, Objective<S, A, O> objective);
}
