package org.irpft.core;

import java.util.List;
import org.irpft.api.TransitionDensity;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.PropagationDensity;

/** How particles are propagated, and so how likely a propagated belief is under a belief and an action. */
public enum Likelihood {
    /** The paper's: particle i moves from particle i, and P(b⁻ | b, a) ∝ Πᵢ T(s⁻ᵢ | sᵢ, a). */
    ORDERED,
    /** Each particle draws its own parent, and P(b⁻ | b, a) = Πᵢ Σⱼ wⱼ T(s⁻ᵢ | sⱼ, a), whatever their order. */
    MIXTURE;

    /**
     * ln P(b⁻ | b, a), which is Theorem 2 of the paper. Its factor 1/m is left out, because it cancels in every ratio.
     *
     * @param prior equally weighted particles
     * @param propagated as many particles
     */
    public <S, A> double logDensity(TransitionDensity<S, A> density, List<S> prior, A action, List<S> propagated) {
        return new PropagationDensity<>(density, this).logDensity(Particles.of(prior), action, propagated);
    }
}
