package org.irpft.estimators;

import java.util.ServiceLoader;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.Parameter;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.TransitionMixture;

/**
 * The particle-based entropy estimator of Boers, Driessen, Bagchi and Mandal (2010). The estimator
 * uses the problem's own transition and observation densities, so it has no bandwidth to tune. If
 * the problem has no transition density, use {@link Kde}.
 *
 * <p>The estimate, in nats, is H = ln Σᵢ Zᵢwᵢ − Σᵢ w'ᵢ ln(Zᵢ Σⱼ T(s'ᵢ | sⱼ, a) wⱼ). Here sⱼ and wⱼ
 * are the prior particles and weights, s'ᵢ and w'ᵢ are the posterior particles and weights before
 * resampling, and Zᵢ is the likelihood of the observation at s'ᵢ. Instances are not thread-safe.
 */
public final class Boers<S, A> implements EntropyEstimator<S, A> {
    /**
     * The parameters of the estimator {@code boers}.
     *
     * @param exactUpTo the largest number of particles for which the outer sum is exact. With more
     *     particles, the outer sum runs over a systematic sample of this size.
     */
    public record Parameters(
            @Parameter(doc = EXACT_UP_TO_DOC, min = 1) int exactUpTo) {}

    /** Makes this estimator available to study files under the name {@code boers}. */
    public static final class Provider extends EstimatorProvider<Parameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "boers",
                    "the entropy estimator of Boers et al., from the transition and observation " + "densities",
                    new Parameters(EXACT_UP_TO));
        }

        @Override
        public <S, A> EntropyEstimator<S, A> create(Parameters parameters, Pomdp<S, A, ?> problem) {
            return new Boers<>(problem, parameters.exactUpTo());
        }
    }

    static final int EXACT_UP_TO = 2000;
    static final String EXACT_UP_TO_DOC =
            "with more particles than this, the outer sum uses a systematic sample of this " + "size";

    private final TransitionMixture<S, A> prediction;
    private final int exactUpTo;

    /**
     * Creates an estimator whose outer sum is exact for up to 2000 particles.
     *
     * @throws MissingCapabilityException if the problem has no transition density or no observation
     *     density
     */
    public Boers(Pomdp<S, A, ?> problem) {
        this(problem, EXACT_UP_TO);
    }

    /**
     * Creates an estimator whose outer sum is exact for up to {@code exactUpTo} particles. With
     * more particles, the outer sum runs over a systematic sample of that size, so the cost grows
     * only linearly with the number of particles.
     *
     * @throws MissingCapabilityException if the problem has no transition density or no observation
     *     density
     * @throws IllegalArgumentException if {@code exactUpTo} is below 1
     */
    public Boers(Pomdp<S, A, ?> problem, int exactUpTo) {
        Capabilities.requireObservationDensity(problem, "the estimator boers");
        prediction = new TransitionMixture<>(problem.transitionDensity()
                .orElseThrow(() -> new MissingCapabilityException(
                        "the estimator boers",
                        "a transition density",
                        "implement Pomdp.transitionDensity() or GaussianPomdp, or use kde")));
        this.exactUpTo = requireLimit(exactUpTo);
    }

    @Override
    public double entropy(BeliefUpdate<S, A> update) {
        Belief<S> posterior = update.posterior();
        double meanLogLikelihood = 0;
        for (int i = 0; i < posterior.size(); i++) {
            double weight = posterior.weight(i);
            if (weight > 0) {
                meanLogLikelihood += weight * update.logLikelihood(i);
            }
        }
        double meanLogPrediction =
                prediction.meanLogDensity(update.prior(), update.action(), Beliefs.atMost(posterior, exactUpTo));
        if (meanLogPrediction == Double.NEGATIVE_INFINITY) {
            throw new ModelException("the transition density is zero for a state that nextState drew; run irpft "
                    + "check on the problem");
        }
        return update.logEvidence() - meanLogLikelihood - meanLogPrediction;
    }

    static int requireLimit(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("exactUpTo must be at least 1, but is " + rows);
        }
        return rows;
    }
}
