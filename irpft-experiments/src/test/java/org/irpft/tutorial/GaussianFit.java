package org.irpft.tutorial;

import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Gaussian;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.Parameter;

/** The entropy of the Gaussian with the posterior's variance on each axis. */
public final class GaussianFit extends EstimatorProvider<GaussianFit.Parameters> {
    public record Parameters(
            @Parameter(doc = "added to each variance, so that the entropy is always finite", above = 0)
            double floor) {}

    public GaussianFit() {
        super("gaussian-fit", "entropy of a Gaussian fitted to the particles", new Parameters(1e-6));
    }

    @Override
    public <S, A> EntropyEstimator<S, A> create(Parameters parameters, Pomdp<S, A, ?> problem) {
        Coordinates<S> axes = problem.coordinates()
                .orElseThrow(() ->
                        new MissingCapabilityException("the estimator gaussian-fit", "state coordinates", "use boers"));
        return update -> {
            Belief<S> belief = update.posterior();
            double[] mean = belief.mean(axes);
            return Gaussian.diagonal(IntStream.range(0, mean.length)
                            .mapToDouble(k -> parameters.floor()
                                    + belief.expectation(s -> Math.pow(axes.toArray(s)[k] - mean[k], 2)))
                            .toArray())
                    .entropy();
        };
    }
}
