package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/** Makes final choices, which a file names under the key {@code choose}. */
public abstract class ChoiceProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected ChoiceProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> Choice create(P parameters, Objective<S, A, O> objective);
}
