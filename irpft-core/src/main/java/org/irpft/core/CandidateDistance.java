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

/** The paper's f_D: how far a propagated belief of an earlier search is from what a belief and an action predict. */
@FunctionalInterface
public interface CandidateDistance<S, A> {
    /**
     * The squared distance from the candidate's mean to the predicted mean, which is exact for Gaussian motion and
     * otherwise drawn. An angle counts the short way round, and a category counts 1 if its likeliest value differs.
     *
     * @throws MissingCapabilityException if states have no coordinates
     */
    static <S, A> CandidateDistance<S, A> betweenMeans(Pomdp<S, A, ?> problem) {
        return new MeanDistance<>(problem);
    }

    /**
     * Minus the candidate's log likelihood. It needs no coordinates, but is slower.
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

    /** Returns the distance of each candidate from this belief and action. An infinite distance rules a candidate out. */
    ToDoubleFunction<Belief<S>> from(Belief<S> belief, A action, UniformRandomProvider random);

    /** The distance for a search that propagates its particles in this way. A search asks when it is built. */
    default CandidateDistance<S, A> under(Likelihood likelihood) {
        return this;
    }
}
