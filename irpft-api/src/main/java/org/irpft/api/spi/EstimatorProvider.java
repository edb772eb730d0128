package org.irpft.api.spi;

import org.irpft.api.EntropyEstimator;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Pomdp;

/** Makes entropy estimators. */
public abstract non-sealed class EstimatorProvider<P extends Record> extends Provider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected EstimatorProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /**
     * A new estimator, for one thread.
     *
     * @throws MissingCapabilityException if it cannot serve the problem
     */
    public abstract <S, A> EntropyEstimator<S, A> create(P parameters, Pomdp<S, A, ?> problem);
}
