package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;
import org.irpft.core.CandidateDistance;

/** Makes IR-PFT's f_D, which a file names under the key {@code distance}. */
public abstract class DistanceProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected DistanceProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> CandidateDistance<S, A> create(P parameters, Objective<S, A, O> objective);
}
