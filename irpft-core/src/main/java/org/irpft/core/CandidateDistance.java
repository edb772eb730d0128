package org.irpft.core;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Pomdp;
import org.irpft.api.TransitionDensity;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.LiveBelief;
import org.irpft.core.internal.filter.PropagationDensity;

/**
 * The distance function f_D of IR-PFT (Novitsky, Barenboim and Indelman), which ranks the
 * candidates for reuse.
 *
 * <p>A candidate is a propagated belief b⁻ from an earlier search, that is, particles after the
 * transition and before the observation. f_D(b⁻, b, a) measures how far b⁻ is from the prediction
 * for the current belief b and action a. IR-PFT tries the nearest candidates first.
 */
@FunctionalInterface
public interface CandidateDistance<S, A> {
    /**
     * Returns the squared Euclidean distance between the candidate's mean and the predicted mean.
     *
     * <p>The predicted mean is exact for a {@link org.irpft.api.GaussianMotion}, and is otherwise
     * estimated from one sampled transition for each entry of the belief. The difference of two
     * angles is taken along the shorter arc. A category axis adds 1 if its most probable values
     * differ.
     *
     * @throws MissingCapabilityException if the problem has no coordinates
     */
    static <S, A> CandidateDistance<S, A> betweenMeans(Pomdp<S, A, ?> problem) {
        return new MeanDistance<>(problem);
    }

    /**
     * Returns the distance −ln P(b⁻ | b, a), the candidate's negative log likelihood. This distance
     * needs no coordinates, but is slower than {@link #betweenMeans}.
     *
     * @throws MissingCapabilityException if the problem has no transition density
     */
    static <S, A> CandidateDistance<S, A> byLikelihood(Pomdp<S, A, ?> problem, Likelihood likelihood) {
        TransitionDensity<S, A> density = Model.transitionDensity(problem, "the distance by likelihood", "");
        return (belief, action, random) -> {
            PropagationDensity<S, A> propagation = new PropagationDensity<>(density, likelihood);
            return candidate -> -propagation.logDensity(
                    new LiveBelief<>(belief, 1).draw(candidate.size(), random),
                    action,
                    IntStream.range(0, candidate.size())
                            .mapToObj(candidate::state)
                            .toList());
        };
    }

    /**
     * Returns the function that maps a candidate b⁻ to f_D(b⁻, belief, action). A candidate at an
     * infinite distance is never reused.
     */
    ToDoubleFunction<Belief<S>> from(Belief<S> belief, A action, UniformRandomProvider random);

    /**
     * Returns the distance to use in a search that propagates its particles in the given way. A
     * search calls this method when the search is built. By default the result is this object.
     */
    default CandidateDistance<S, A> under(Likelihood likelihood) {
        return this;
    }
}
