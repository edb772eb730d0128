package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/** Makes selection rules, which a file names under the key {@code selection}. */
public abstract class SelectionProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected SelectionProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> Selection create(P parameters, Objective<S, A, O> objective);
}
