package org.irpft.api;

/**
 * One step of a particle filter, as a belief reward or an entropy estimator sees it.
 *
 * <p>It is a view of the filter's working memory, valid only during the call that receives it.
 */
public interface BeliefUpdate<S, A> {
    /** The belief b before the step. */
    Belief<S> prior();

    /** The action taken. */
    A action();

    /** The particles after motion and before the observation, b⁻. Terminal ones are included. */
    Belief<S> propagated();

    /** The entries of {@link #propagated}, in the same order, weighted by the observation: b'. */
    Belief<S> posterior();

    /** The posterior after resampling. Terminal particles are included. */
    Belief<S> resampled();

    /** ln Z(o | s') for an entry of {@link #propagated}. */
    double logLikelihood(int index);

    /** ln Σ wᵢ Z(o | s'ᵢ): the estimated density of the observation. */
    double logEvidence();

    /** The mean of r(s, a, s') under the posterior weights. */
    double expectedStateReward();
}
