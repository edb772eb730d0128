package org.irpft.filters;

import java.util.List;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Provider;

/**
 * The providers through which experiment files name the filters of {@link KalmanFilters}.
 *
 * @since 0.3.0
 */
public final class KalmanProviders {
    private KalmanProviders() {}

    /** The filter {@code ekf}. */
    public static final class Extended extends FilterProvider<Provider.NoParameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Extended() {
            super("ekf", "the extended Kalman filter; needs a Gaussian model", new NoParameters());
        }

        @Override
        public <S, A, O> BeliefUpdater<S, A, O> create(NoParameters parameters, Objective<S, A, O> objective) {
            return KalmanFilters.extended(objective.problem());
        }
    }

    /** The keys of {@code ukf}. */
    public record SigmaPoints(
            @Parameter(
                    doc = "scales the sigma points' distance from the mean; with none, min(1, sqrt(3 / dimension))",
                    above = 0)
            OptionalDouble alpha,

            @Parameter(doc = "the extra weight of the central point in a covariance; at least alpha^2", min = 0)
            double beta,

            @Parameter(doc = "the sigma points lie alpha * sqrt(dimension + kappa) standard deviations from the mean")
            double kappa) {}

    /** The filter {@code ukf}. */
    public static final class Unscented extends FilterProvider<SigmaPoints> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Unscented() {
            super(
                    "ukf",
                    "the unscented Kalman filter; needs a Gaussian model",
                    new SigmaPoints(OptionalDouble.empty(), KalmanFilters.GAUSSIAN_BETA, 0));
        }

        @Override
        public <S, A, O> BeliefUpdater<S, A, O> create(SigmaPoints keys, Objective<S, A, O> objective) {
            Pomdp<S, A, O> problem = objective.problem();
            return KalmanFilters.unscented(
                    problem,
                    keys.alpha().orElseGet(() -> KalmanFilters.defaultAlpha(problem)),
                    keys.beta(),
                    keys.kappa());
        }
    }

    /** The keys of {@code rao-blackwell}. */
    public record Sampling(
            @Parameter(doc = "the axes that particles sample, where * stands for any text; with none, the moving axes")
            List<String> sampledAxes) {}

    /** The filter {@code rao-blackwell}. */
    public static final class RaoBlackwellised extends FilterProvider<Sampling> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public RaoBlackwellised() {
            super(
                    "rao-blackwell",
                    "particles, each with a Kalman filter, as in FastSLAM; needs a Gaussian model",
                    new Sampling(List.of()));
        }

        @Override
        public <S, A, O> BeliefUpdater<S, A, O> create(Sampling keys, Objective<S, A, O> objective) {
            return KalmanFilters.raoBlackwellised(objective.problem(), keys.sampledAxes());
        }
    }
}
