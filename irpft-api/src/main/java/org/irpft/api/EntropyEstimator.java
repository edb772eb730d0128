package org.irpft.api;

import java.util.Optional;

/** Estimates a belief's entropy, in nats. Each instance is used by one thread, so it may keep working memory. */
@FunctionalInterface
public interface EntropyEstimator<S, A> {
    /** Returns the entropy H(b′) of the update's posterior. The value must be finite. */
    double entropy(BeliefUpdate<S, A> update);

    /**
     * Returns the entropy of a belief that no update produced, such as the root of a search. This value enters the
     * information gain of every action equally. An estimator that cannot compute it may therefore return 0, which
     * changes no decision.
     *
     * @param particles the number of particles that the belief represents, including copies
     */
    default double initialEntropy(Belief<S> belief, int particles) {
        return 0;
    }

    /**
     * Returns whether this estimator treats a belief's entries as weighted samples, which is the default. Such an estimator
     * is never given an exact or Gaussian belief.
     *
     * @since 0.3.0
     */
    default boolean needsParticles() {
        return true;
    }

    /**
     * Returns an estimator of the entropy of the marginal distribution on some of the problem's axes. The result is empty if
     * this estimator can only treat the whole state, which is the default.
     *
     * @since 0.3.0
     */
    default Optional<EntropyEstimator<S, A>> marginal(Coordinates<S> axes) {
        return Optional.empty();
    }
}
