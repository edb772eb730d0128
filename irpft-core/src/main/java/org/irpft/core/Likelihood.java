package org.irpft.core;

import java.util.List;
import org.irpft.api.TransitionDensity;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.filter.PropagationDensity;

/**
 * The way in which particles are propagated through the transition model. The choice determines
 * P(b⁻ | b, a), the likelihood of a propagated belief b⁻ given the belief b and the action a.
 * IR-PFT and value estimation from experience compute their importance weights from this
 * likelihood.
 */
public enum Likelihood {
    /**
     * Particle i of b⁻ is propagated from particle i of b, as in the IR-PFT paper. Then P(b⁻ | b,
     * a) ∝ Πᵢ T(s⁻ᵢ | sᵢ, a).
     */
    ORDERED,
    /**
     * Each particle of b⁻ draws its own parent from b. Then P(b⁻ | b, a) = Πᵢ Σⱼ wⱼ T(s⁻ᵢ | sⱼ, a),
     * which does not depend on the order of the particles.
     */
    MIXTURE;

    /**
     * Returns ln P(b⁻ | b, a). By Theorem 2 of the IR-PFT paper, the importance weight of a reused
     * trajectory is a ratio of these likelihoods. The paper's factor 1/m, for m particles, is
     * omitted because it cancels in every ratio.
     *
     * @param prior the equally weighted particles of b
     * @param propagated the particles of b⁻
     * @throws IllegalArgumentException if the two lists differ in size
     */
    public <S, A> double logDensity(TransitionDensity<S, A> density, List<S> prior, A action, List<S> propagated) {
        return new PropagationDensity<>(density, this).logDensity(Particles.of(prior), action, propagated);
    }
}
