package org.irpft.api.spi;

import org.irpft.api.EntropyEstimator;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Pomdp;

/**
 * Makes an entropy estimator available to study files, which name it under {@code
 * reward.estimator}. Extend this class to plug in your own estimator.
 *
 * @param <P> the record that holds the estimator's parameters
 */
public abstract non-sealed class EstimatorProvider<P extends Record> extends Provider<P> {
    /**
     * Creates a provider with its name in study files, a one-line description and the default
     * parameters.
     */
    protected EstimatorProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /**
     * Creates an estimator for the problem. Each estimator is used by a single thread.
     *
     * @throws MissingCapabilityException if the problem lacks a capability that the estimator needs
     */
    public abstract <S, A> EntropyEstimator<S, A> create(P parameters, Pomdp<S, A, ?> problem);
}
