package org.irpft.estimators;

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
 * The entropy of a Gaussian kernel density estimate: H = −Σᵢ wᵢ ln Σⱼ wⱼ K(sᵢ − sⱼ), self term included.
 *
 * <p>The kernel wraps around an angle, and does not reach from one category into another.
 */
public final class Kde<S, A> implements EntropyEstimator<S, A> {
    /** The shape of the kernel under Silverman's rule. */
    public enum Covariance {
        /** A bandwidth for each axis. */
        DIAGONAL,
        /** The particles' own covariance, scaled. */
        FULL
    }

    /** The particles that the estimate rests on. */
    public enum Over {
        /** The posterior before resampling. */
        WEIGHTED,
        /** The posterior after resampling, as in IPFT. */
        RESAMPLED
    }

    /** The keys of {@code kde}. Start from {@link #DEFAULT}. */
    public record Parameters(
            @Parameter(
                    doc = "a fixed standard deviation on every axis; with none, Silverman's rule",
                    min = 1e-100,
                    max = 1e100)
            OptionalDouble bandwidth,

            @Parameter(doc = "the kernel's shape under Silverman's rule")
            Covariance covariance,

            @Parameter(
                    doc = "the floor of Silverman's rule, which keeps a collapsed cloud's entropy finite",
                    min = 1e-100,
                    max = 1e100)
            double minBandwidth,

            @Parameter(doc = "the posterior before or after resampling")
            Over over,

            @Parameter(doc = Boers.EXACT_UP_TO_DOC, min = 1) int exactUpTo) {
        /** Silverman's rule on each axis of the weighted posterior, with a floor of 0.001. */
        public static final Parameters DEFAULT =
                new Parameters(OptionalDouble.empty(), Covariance.DIAGONAL, 1e-3, Over.WEIGHTED, Boers.EXACT_UP_TO);

        /** Refuses a bandwidth that is not positive, or fixed together with a full covariance. */
        public Parameters {
            if (!(bandwidth.orElse(1) > 0 && minBandwidth > 0)) {
                throw new IllegalArgumentException("a bandwidth must be above 0");
            }
            if (bandwidth.isPresent() && covariance == Covariance.FULL) {
                throw new IllegalArgumentException("a fixed bandwidth and a full covariance exclude each other");
            }
        }
    }

    /** The estimator {@code kde}. */
    public static final class Provider extends EstimatorProvider<Parameters> {
        /** For {@link ServiceLoader}. */
        public Provider() {
            super(
                    "kde",
                    "entropy of a Gaussian kernel density estimate over the state's coordinates",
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
    /** Silverman's factor is kept, because over resampled particles the sample size never changes. */
    private double factor;

    private double latestSampleSize;

    /**
     * An estimator with the default parameters.
     *
     * @throws MissingCapabilityException if states have no coordinates
     */
    public Kde(Pomdp<S, A, ?> problem) {
        this(problem, Parameters.DEFAULT);
    }

    /** An estimator with these parameters. */
    public Kde(Pomdp<S, A, ?> problem, Parameters parameters) {
        this.parameters = parameters;
        Boers.requireLimit(parameters.exactUpTo());
        Coordinates<S> coordinates = problem.coordinates()
                .orElseThrow(() -> new MissingCapabilityException(
                        "the estimator kde", "state coordinates", "implement Pomdp.coordinates(), or use boers"));
        kernel = GaussianSum.over(coordinates);
        cloud = new WeightedPositions<>(coordinates);
        bandwidths = new double[cloud.dimension];
    }

    @Override
    public double entropy(BeliefUpdate<S, A> update) {
        return parameters.over() == Over.RESAMPLED
                ? initialEntropy(update.resampled(), update.posterior().size())
                : entropy(update.posterior());
    }

    /** The entropy of any weighted particles, whose effective number is 1 / Σw². */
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
