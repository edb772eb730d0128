package org.irpft.core.toolkit;

import java.util.Optional;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.Coordinates;
import org.irpft.api.EntropyEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Asks each belief for its own entropy.
 *
 * @param axes the axes of the marginal distribution; null for the whole state
 */
record ExactEntropyEstimator<S, A>(@Nullable Coordinates<S> axes) implements EntropyEstimator<S, A> {
    @Override
    public double entropy(BeliefUpdate<S, A> update) {
        return initialEntropy(update.posterior(), 0);
    }

    @Override
    public double initialEntropy(Belief<S> belief, int particles) {
        return (axes == null ? belief.exactEntropy() : belief.exactEntropy(axes))
                .orElseThrow(() -> new IllegalArgumentException("this kind of belief has no exact entropy"
                        + (axes == null ? "" : " on chosen axes") + "; use the estimator kde or boers"));
    }

    @Override
    public boolean needsParticles() {
        return false;
    }

    @Override
    public Optional<EntropyEstimator<S, A>> marginal(Coordinates<S> selected) {
        return Optional.of(new ExactEntropyEstimator<>(selected));
    }
}
