package org.irpft.core.internal.providers;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Provider;
import org.irpft.core.CandidateDistance;
import org.irpft.core.Likelihood;
import org.irpft.core.parts.DistanceProvider;

/** The built-in distance functions f_D, by which IR-PFT ranks its candidates for reuse. */
public final class Distances {
    /**
     * The distance by likelihood, which adopts the {@link Likelihood} of the search that uses the
     * distance.
     */
    private record OwnLikelihood<S, A>(Pomdp<S, A, ?> problem, CandidateDistance<S, A> ordered)
            implements CandidateDistance<S, A> {
        @Override
        public ToDoubleFunction<Belief<S>> from(Belief<S> belief, A action, UniformRandomProvider random) {
            return ordered.from(belief, action, random);
        }

        @Override
        public CandidateDistance<S, A> under(Likelihood likelihood) {
            return CandidateDistance.byLikelihood(problem, likelihood);
        }
    }

    private Distances() {}

    public static final class Mean extends DistanceProvider<Provider.NoParameters> {
        public Mean() {
            super(
                    "mean",
                    "the squared distance between a reuse candidate's mean and the predicted mean",
                    new NoParameters());
        }

        @Override
        public <S, A, O> CandidateDistance<S, A> create(NoParameters parameters, Objective<S, A, O> objective) {
            return CandidateDistance.betweenMeans(objective.problem());
        }
    }

    public static final class ByLikelihood extends DistanceProvider<Provider.NoParameters> {
        public ByLikelihood() {
            super(
                    "likelihood",
                    "the negative log likelihood of a reuse candidate; needs no coordinates",
                    new NoParameters());
        }

        @Override
        public <S, A, O> CandidateDistance<S, A> create(NoParameters parameters, Objective<S, A, O> objective) {
            return new OwnLikelihood<>(
                    objective.problem(), CandidateDistance.byLikelihood(objective.problem(), Likelihood.ORDERED));
        }
    }
}
