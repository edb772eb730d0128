package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/** Makes leaf values, which a file names under the key {@code leaf}. */
public abstract class LeafProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected LeafProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> Leaf<S, A> create(P parameters, Objective<S, A, O> objective);
}
