package org.irpft.api;

/**
 * The transition density T(s' | s, a) of a problem. For discrete states it is a probability mass
 * function.
 *
 * <p>The Boers entropy estimator, IR-PFT and value estimation from experience need this density.
 * Return it from {@link Pomdp#transitionDensity}. For Gaussian noise, {@link GaussianMotion} and
 * {@link VaryingMotion} are faster.
 */
@FunctionalInterface
public interface TransitionDensity<S, A> {
    /**
     * Returns ln T(next | state, action), or negative infinity where the density is zero. The
     * density must be normalised, and must describe the samples of {@link Pomdp#nextState}.
     */
    double logDensity(S state, A action, S next);
}
