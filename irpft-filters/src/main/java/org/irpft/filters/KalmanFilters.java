package org.irpft.filters;

import java.util.List;
import java.util.stream.IntStream;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;

/**
 * Makes the filters for a problem that has a {@link GaussianModel}. Pass a method of this class to
 * {@link Objective#withFilter}, for example {@code KalmanFilters::extended}.
 *
 * <p>All three filters keep the covariance as a triangular square root, so it stays positive semi-definite over any number
 * of steps. Each method throws a {@link MissingCapabilityException} if the problem has no Gaussian model.
 *
 * @since 0.3.0
 */
public final class KalmanFilters {
    /** Sigma points at √3 standard deviations have a Gaussian's fourth moment on each axis. */
    private static final double SQUARED_SPREAD = 3;

    /** For a Gaussian, this value of β gives the variance of a quadratic function exactly. */
    static final double GAUSSIAN_BETA = 2;

    private KalmanFilters() {}

    /** Returns an extended Kalman filter. An update with k measured numbers in n dimensions takes O(k·n²) time. */
    public static <S, A, O> BeliefUpdater<S, A, O> extended(Pomdp<S, A, O> problem) {
        GaussianModel<S, A, O> model = StateSpace.modelOf(problem, "ekf");
        return new KalmanFilter<>(problem, model, new ExtendedSteps<>(model));
    }

    /** Returns an unscented Kalman filter with α = min(1, √(3 / n)), β = 2 and κ = 0. An update takes O(n³) time. */
    public static <S, A, O> BeliefUpdater<S, A, O> unscented(Pomdp<S, A, O> problem) {
        return unscented(problem, defaultAlpha(problem), GAUSSIAN_BETA, 0);
    }

    static double defaultAlpha(Pomdp<?, ?, ?> problem) {
        return Math.min(
                1,
                Math.sqrt(SQUARED_SPREAD
                        / StateSpace.modelOf(problem, "ukf").coordinates().dimension()));
    }

    /**
     * Returns an unscented Kalman filter with van der Merwe's scaled sigma points.
     *
     * @throws IllegalArgumentException unless α &gt; 0, β ≥ α² and n + κ &gt; 0, which keep the covariance positive
     */
    public static <S, A, O> BeliefUpdater<S, A, O> unscented(
            Pomdp<S, A, O> problem, double alpha, double beta, double kappa) {
        GaussianModel<S, A, O> model = StateSpace.modelOf(problem, "ukf");
        int dimension = model.coordinates().dimension();
        if (!(alpha > 0 && beta >= alpha * alpha && dimension + kappa > 0)) {
            throw new IllegalArgumentException("the filter ukf needs alpha > 0, beta >= alpha^2 and kappa > "
                    + -dimension + " to keep its covariance positive, but they are " + alpha + ", " + beta + " and "
                    + kappa);
        }
        return new KalmanFilter<>(problem, model, new UnscentedSteps<>(model, alpha, beta, kappa));
    }

    /** Returns a Rao-Blackwellised particle filter that samples the moving axes, as FastSLAM 2.0 does. */
    public static <S, A, O> BeliefUpdater<S, A, O> raoBlackwellised(Pomdp<S, A, O> problem) {
        return raoBlackwellised(problem, List.of());
    }

    /**
     * Returns a Rao-Blackwellised particle filter. Each particle has values of the sampled axes, and an extended Kalman filter
     * for the other axes.
     *
     * @param sampledAxes names of axes, as for {@link Coordinates#selectAxes}; an empty list means the moving axes
     */
    public static <S, A, O> BeliefUpdater<S, A, O> raoBlackwellised(Pomdp<S, A, O> problem, List<String> sampledAxes) {
        GaussianModel<S, A, O> model = StateSpace.modelOf(problem, "rao-blackwell");
        List<String> axes = model.coordinates().axes();
        IntStream sampled = sampledAxes.isEmpty()
                ? IntStream.range(0, model.movingAxes())
                : model.coordinates().selectAxes(sampledAxes).axes().stream().mapToInt(axes::indexOf);
        return new RaoBlackwellFilter<>(problem, model, sampled.toArray());
    }
}
