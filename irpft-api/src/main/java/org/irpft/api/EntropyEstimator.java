package org.irpft.api;

/** Estimates a belief's entropy, in nats. Each instance is used by one thread, so it may keep working memory. */
@FunctionalInterface
public interface EntropyEstimator<S, A> {
    /** The finite entropy of the update's posterior. */
    double entropy(BeliefUpdate<S, A> update);

    /**
     * The entropy of a belief that no update produced, such as a search's root. Information gain subtracts it from
     * every action alike, so an estimator that cannot tell may leave it at 0 without changing a decision.
     *
     * @param particles how many particles the belief stands for, copies included
     */
    default double initialEntropy(Belief<S> belief, int particles) {
        return 0;
    }
}
