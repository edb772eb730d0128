package org.irpft.estimators;

import java.util.ServiceLoader;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.Provider;
import org.irpft.core.toolkit.Beliefs;

/**
 * The estimator {@code exact}: the entropy of an exact or Gaussian belief, in closed form. From Java, use
 * {@link Beliefs#exactEntropyEstimator}.
 *
 * @since 0.3.0
 */
public final class ExactEntropyProvider extends EstimatorProvider<Provider.NoParameters> {
    /** Creates the provider. {@link ServiceLoader} calls this constructor. */
    public ExactEntropyProvider() {
        super(
                "exact",
                "the belief's own entropy in closed form; needs a filter such as exact, ekf or ukf",
                new NoParameters());
    }

    @Override
    public <S, A> EntropyEstimator<S, A> create(NoParameters parameters, Pomdp<S, A, ?> problem) {

        return Beliefs.exactEntropyEstimator();
    }
}
