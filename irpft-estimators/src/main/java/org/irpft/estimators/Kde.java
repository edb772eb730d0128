package org.irpft.estimators;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.Coordinates;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.Parameter;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.GaussianSum;

/**
 * Estimates entropy from a Gaussian kernel density estimate (KDE) of the belief. The estimator
 * needs only the coordinates of the states, so it also serves problems that have no transition
 * density.
 *
 * <p>The estimate, in nats, is H = −Σᵢ wᵢ ln Σⱼ wⱼ K(sᵢ − sⱼ), including the terms with j = i. By
 * default the bandwidth of the kernel K on each axis follows Silverman's rule, h = σ·(4 / ((d +
 * 2)·n))^(1 / (d + 4)). Here σ is the standard deviation of the particles on that axis, d is the
 * number of axes that are not categories, and n is the effective sample size.
 *
 * <p>On an angle axis, the kernel wraps around the circle. The kernel is zero between particles
 * whose categories differ, so σ is measured within the combinations of categories, and n is divided
 * by the effective number of those combinations. Instances are not thread-safe.
 */
public final class Kde<S, A> implements EntropyEstimator<S, A> {
    /** The form of the kernel's covariance matrix under Silverman's rule. */
    public enum Covariance {
        /** A diagonal matrix, with a separate bandwidth for each axis. */
        DIAGONAL,
        /** A multiple of the full covariance matrix of the particles. */
        FULL
    }

    /** The set of particles from which the entropy is estimated. */
    public enum Over {
        /** The weighted posterior particles, before resampling. */
        WEIGHTED,
        /** The posterior particles after resampling, as in IPFT. */
        RESAMPLED
    }

    /**
     * The parameters of the estimator {@code kde}. {@link #DEFAULT} holds the defaults.
     *
     * @param bandwidth a fixed standard deviation of the kernel on every axis; if empty,
     *     Silverman's rule is used
     * @param covariance the form of the kernel's covariance under Silverman's rule
     * @param minBandwidth the smallest bandwidth that Silverman's rule may give, which keeps the
     *     entropy finite when all particles are equal
     * @param over whether the particles are taken before or after resampling
     * @param exactUpTo the largest number of particles for which the outer sum is exact. With more
     *     particles, the outer sum runs over a systematic sample of this size.
     */
    public record Parameters(
            @Parameter(
                    doc = "a fixed standard deviation of the kernel on every axis; if none, Silverman's "
                            + "rule is used",
                    min = 1e-100,
                    max = 1e100)
            OptionalDouble bandwidth,

            @Parameter(doc = "the form of the kernel's covariance matrix under Silverman's rule")
            Covariance covariance,

            @Parameter(
                    doc = "the smallest bandwidth under Silverman's rule; keeps the entropy finite when "
                            + "all particles are equal",
                    min = 1e-100,
                    max = 1e100)
            double minBandwidth,

            @Parameter(
                    doc = "whether the estimate uses the posterior before resampling (weighted) or after "
                            + "resampling")
            Over over,

            @Parameter(doc = Boers.EXACT_UP_TO_DOC, min = 1) int exactUpTo) {
        /**
         * The defaults: Silverman's rule on each axis of the weighted posterior, with a minimum
         * bandwidth of 0.001.
         */
        public static final Parameters DEFAULT =
                new Parameters(OptionalDouble.empty(), Covariance.DIAGONAL, 1e-3, Over.WEIGHTED, Boers.EXACT_UP_TO);

        /**
         * Creates the parameters.
         *
         * @throws IllegalArgumentException if a bandwidth is not positive, or a fixed bandwidth is
         *     combined with a full covariance
         */
        public Parameters {
            if (!(bandwidth.orElse(1) > 0 && minBandwidth > 0)) {
                throw new IllegalArgumentException("a bandwidth must be above 0");
            }
            if (bandwidth.isPresent() && covariance == Covariance.FULL) {
                throw new IllegalArgumentException("a fixed bandwidth and a full covariance exclude each other");
            }
        }
    }

    /** Makes this estimator available to study files under the name {@code kde}. */
    public static final class Provider extends EstimatorProvider<Parameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "kde",
                    "the entropy of a Gaussian kernel density estimate over the state's coordinates",
                    Parameters.DEFAULT);
        }

        @Override
        public <S, A> EntropyEstimator<S, A> create(Parameters parameters, Pomdp<S, A, ?> problem) {
            return new Kde<>(problem, parameters);
        }
    }

    private final Parameters parameters;
    private final GaussianSum kernel;
    private final WeightedPositions<S> cloud;
    private final double[] bandwidths;
    /**
     * Silverman's factor for the latest sample size. It is cached because resampled particles
     * always have the same sample size.
     */
    private double factor;

    private double latestSampleSize;

    /**
     * Creates an estimator with the default parameters.
     *
     * @throws MissingCapabilityException if the problem has no coordinates
     */
    public Kde(Pomdp<S, A, ?> problem) {
        this(problem, Parameters.DEFAULT);
    }

    /**
     * Creates an estimator with the given parameters.
     *
     * @throws MissingCapabilityException if the problem has no coordinates
     */
    public Kde(Pomdp<S, A, ?> problem, Parameters parameters) {
        this(
                parameters,
                problem.coordinates()
                        .orElseThrow(() -> new MissingCapabilityException(
                                "the estimator kde",
                                "state coordinates",
                                "implement Pomdp.coordinates(), or use boers")));
    }

    private Kde(Parameters parameters, Coordinates<S> coordinates) {
        this.parameters = parameters;
        Boers.requireLimit(parameters.exactUpTo());
        kernel = GaussianSum.over(coordinates);
        cloud = new WeightedPositions<>(coordinates);
        bandwidths = new double[cloud.dimension];
    }

    @Override
    public Optional<EntropyEstimator<S, A>> marginal(Coordinates<S> axes) {
        return Optional.of(new Kde<>(parameters, axes));
    }

    @Override
    public double entropy(BeliefUpdate<S, A> update) {
        return parameters.over() == Over.RESAMPLED
                ? initialEntropy(update.resampled(), update.propagated().size())
                : entropy(update.posterior());
    }

    /**
     * Returns the estimated entropy of any weighted particles, in nats. Silverman's rule uses the
     * effective sample size 1 / Σw².
     */
    public double entropy(Belief<S> belief) {
        cloud.read(belief);
        return ofCloud(belief, cloud.effectiveSize());
    }

    @Override
    public double initialEntropy(Belief<S> belief, int particles) {
        cloud.read(belief);
        return ofCloud(belief, particles);
    }

    private double ofCloud(Belief<S> belief, double sampleSize) {
        beginKernel(Math.max(1, sampleSize / cloud.effectiveGroups()));
        for (int i = 0; i < cloud.size; i++) {
            kernel.addCentre(cloud.positions[i], cloud.weights[i]);
        }
        if (cloud.size > parameters.exactUpTo()) {
            cloud.read(Beliefs.atMost(belief, parameters.exactUpTo()));
        }
        for (int i = 0; i < cloud.size; i++) {
            kernel.addPoint(cloud.positions[i], cloud.weights[i]);
        }
        return -kernel.weightedLogDensity();
    }

    private void beginKernel(double sampleSize) {
        int dimension = bandwidths.length;
        if (sampleSize != latestSampleSize) {
            latestSampleSize = sampleSize;
            factor = Math.pow(4 / ((dimension + 2) * sampleSize), 1.0 / (dimension + 4));
        }
        if (parameters.covariance() == Covariance.FULL && dimension > 0) {
            kernel.begin(FullBandwidth.of(cloud, factor, parameters.minBandwidth()), cloud.size, cloud.size);
            return;
        }
        for (int axis = 0; axis < dimension; axis++) {
            bandwidths[axis] = parameters.bandwidth().isPresent()
                    ? parameters.bandwidth().getAsDouble()
                    : Math.max(parameters.minBandwidth(), factor * Math.sqrt(cloud.covariance(axis, axis)));
        }
        kernel.begin(bandwidths, cloud.size, cloud.size);
    }
}
