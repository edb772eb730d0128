package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/** Makes proposals of actions, which a file names under the key {@code proposal}. */
public abstract class ProposalProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected ProposalProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> Proposal<S, A> create(P parameters, Objective<S, A, O> objective);
}
