package org.irpft.api;

/**
 * One step of a filter, as a belief reward or an entropy estimator sees it.
 *
 * <p>The object is a view of the filter's working memory, so it is valid only during the call that receives it.
 */
public interface BeliefUpdate<S, A> {
    /** Returns the belief b before the step. */
    Belief<S> prior();

    /** Returns the action a. */
    A action();

    /** Returns b⁻, the belief after the motion and before the observation. It includes terminal states. */
    Belief<S> propagated();

    /**
     * Returns b′, the belief after the observation. It includes terminal states.
     *
     * <p>For a particle filter, entry i is entry i of {@link #propagated} with a new weight. Particles that the
     * observation rules out stand last in {@link #propagated}, and are not counted in the size of the posterior.
     */
    Belief<S> posterior();

    /**
     * Returns the posterior after resampling, including terminal states. A filter without particles returns the
     * posterior.
     */
    Belief<S> resampled();

    /** Returns ln Z(o | a, s′) for the state s′ of an entry of {@link #propagated}. */
    double logLikelihood(int index);

    /** Returns ln p(o | b, a). For a particle filter this is the estimate ln Σᵢ wᵢ Z(o | a, s′ᵢ). */
    double logEvidence();

    /**
     * Returns the mean of r(s, a, s′) under the posterior weights. A Gaussian filter estimates E[r(s, a, s′) | b, a]
     * instead, which has the same mean over the observations.
     */
    double expectedStateReward();
}
