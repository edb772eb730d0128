package org.irpft.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.filtering.kalman.unscented.UnscentedEvolution;
import org.hipparchus.filtering.kalman.unscented.UnscentedKalmanFilter;
import org.hipparchus.filtering.kalman.unscented.UnscentedProcess;
import org.hipparchus.linear.CholeskyDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MerweUnscentedTransform;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.api.Pomdp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nonlinear models, against Hipparchus's filters and its published radar case. */
class NonlinearTest {
    private static final double[] START = {1, 0.5, 2};
    private static final double[][] INITIAL = {{0.3, 0.1, 0}, {0.1, 0.2, -0.05}, {0, -0.05, 0.4}};
    private static final double[][] MOTION_NOISE = {{0.02, 0.01, 0}, {0.01, 0.03, 0}, {0, 0, 0.01}};
    private static final double[][] SENSOR_NOISE = {{0.1, 0.02}, {0.02, 0.05}};
    private static final Coordinates<double[]> AXES = Vectors.axes(3);

    private static double[] move(double[] x) {
        return new double[] {x[0] + 0.1 * x[1], x[1] - 0.1 * x[2] * Math.sin(x[0]), 0.99 * x[2]};
    }

    private static double[][] moveJacobian(double[] x) {
        return new double[][] {{1, 0.1, 0}, {-0.1 * x[2] * Math.cos(x[0]), 1, -0.1 * Math.sin(x[0])}, {0, 0, 0.99}};
    }

    private static double[] sense(double[] x) {
        return new double[] {Math.sin(x[0]) * x[2], x[1] * x[1] + x[0]};
    }

    private static double[][] senseJacobian(double[] x) {
        return new double[][] {{Math.cos(x[0]) * x[2], 0, Math.sin(x[0])}, {1, 2 * x[1], 0}};
    }

    private static Pomdp<double[], Double, double[]> pendulum(boolean jacobians) {
        GaussianModel.Builder<double[], Double, double[]> model = Vectors.model(AXES)
                .initialBelief(START, INITIAL)
                .motion(3, (x, action) -> move(x), (x, action) -> MOTION_NOISE)
                .sensor((action, z) -> {
                    Measurement plain = Measurement.of(z, NonlinearTest::sense, x -> SENSOR_NOISE);
                    return List.of(jacobians ? plain.withJacobian(NonlinearTest::senseJacobian) : plain);
                });
        return Vectors.builder((jacobians ? model.motionJacobian((x, action) -> moveJacobian(x)) : model).build(), 2)
                .build();
    }

    private record Reading(double getTime, RealVector getValue, RealMatrix getCovariance)
            implements org.hipparchus.filtering.kalman.Measurement {}

    private static RealVector vector(double[] numbers) {
        return MatrixUtils.createRealVector(numbers);
    }

    private static RealMatrix matrix(double[][] numbers) {
        return MatrixUtils.createRealMatrix(numbers);
    }

    private static void assertFollows(
            BeliefUpdater<double[], Double, double[]> filter,
            org.hipparchus.filtering.kalman.KalmanFilter<Reading> reference,
            double tolerance) {
        Pomdp<double[], Double, double[]> world = pendulum(true);
        UniformRandomProvider random = new SplitMix64(3L);
        double[] state = world.initialState(random);
        Belief<double[]> belief = Vectors.start(filter);
        for (int step = 1; step <= 50; step++) {
            state = world.nextState(state, 0.0, random);
            double[] z = world.observe(0.0, state, random);
            belief = Vectors.update(filter, belief, 0, z).posterior();
            ProcessEstimate expected = reference.estimationStep(new Reading(step, vector(z), matrix(SENSOR_NOISE)));
            assertThat(belief.mean(AXES)).containsExactly(expected.getState().toArray(), within(tolerance));
            Vectors.assertClose(
                    belief.covariance(AXES), expected.getCovariance().getData(), tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 1e-11", "false, 1e-7"})
    void theExtendedFilterEqualsHipparchus(boolean jacobians, double tolerance) {
        NonLinearProcess<Reading> process = new NonLinearProcess<>() {
            @Override
            public NonLinearEvolution getEvolution(double time, RealVector previous, Reading reading) {
                double[] next = move(previous.toArray());
                return new NonLinearEvolution(
                        reading.getTime(),
                        vector(next),
                        matrix(moveJacobian(previous.toArray())),
                        matrix(MOTION_NOISE),
                        matrix(senseJacobian(next)));
            }

            @Override
            public RealVector getInnovation(Reading reading, NonLinearEvolution evolution, RealMatrix covariance) {
                return reading.getValue()
                        .subtract(vector(sense(evolution.getCurrentState().toArray())));
            }
        };
        assertFollows(
                KalmanFilters.extended(pendulum(jacobians)),
                new ExtendedKalmanFilter<>(
                        new CholeskyDecomposer(1e-9, 1e-15),
                        process,
                        new ProcessEstimate(0, vector(START), matrix(INITIAL))),
                tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 0", "0.5, 2, 1", "0.01, 2, 0"})
    void theUnscentedFilterEqualsHipparchus(double alpha, double beta, double kappa) {
        UnscentedProcess<Reading> process = new UnscentedProcess<>() {
            @Override
            public UnscentedEvolution getEvolution(double time, RealVector[] points, Reading reading) {
                return new UnscentedEvolution(reading.getTime(), each(points, NonlinearTest::move));
            }

            @Override
            public RealMatrix getProcessNoiseMatrix(double time, RealVector state, Reading reading) {
                return matrix(MOTION_NOISE);
            }

            @Override
            public RealVector[] getPredictedMeasurements(RealVector[] points, Reading reading) {
                return each(points, NonlinearTest::sense);
            }

            @Override
            public RealVector getInnovation(
                    Reading reading, RealVector predicted, RealVector state, RealMatrix covariance) {
                return reading.getValue().subtract(predicted);
            }
        };
        assertFollows(
                KalmanFilters.unscented(pendulum(false), alpha, beta, kappa),
                new UnscentedKalmanFilter<>(
                        new CholeskyDecomposer(1e-9, 1e-15),
                        process,
                        new ProcessEstimate(0, vector(START), matrix(INITIAL)),
                        new MerweUnscentedTransform(3, alpha, beta, kappa)),
                1e-8);
    }

    private static RealVector[] each(RealVector[] points, UnaryOperator<double[]> function) {
        return Arrays.stream(points)
                .map(point -> vector(function.apply(point.toArray())))
                .toArray(RealVector[]::new);
    }

    @Test
    void theUnscentedFilterAtItsDefaultsGivesTheRadarCase() {
        GaussianModel<double[], Double, double[]> radar = Vectors.model(AXES)
                .initialBelief(new double[] {0, 90, 1100}, 100, 100, 100)
                .motion(
                        3,
                        (x, action) -> new double[] {x[0] + 0.05 * x[1], x[1], x[2]},
                        (x, action) -> Gaussian.isotropic(3, 0.01).covariance())
                .sensor((action, z) -> List.of(Measurement.of(z[0], x -> Math.hypot(x[0], x[2]), x -> 10)))
                .build();
        BeliefUpdater<double[], Double, double[]> filter =
                KalmanFilters.unscented(Vectors.builder(radar, 1).build());
        Belief<double[]> belief = Vectors.start(filter);
        for (double[] row : new double[][] {
            {1019.28514031432, 4.19892613, 89.98498534, 1026.57855318, 100.258471, 9.09938048},
            {1003.64456445668, 8.11769295, 89.90536003, 1015.61489076, 101.006331, 4.77255476}
        }) {
            belief = Vectors.update(filter, belief, 0, row[0]).posterior();
            assertThat(belief.mean(AXES)).containsExactly(Arrays.copyOfRange(row, 1, 4), within(1e-8));
            assertThat(belief.covariance(AXES)[0][0]).isCloseTo(row[4], within(1e-6));
            assertThat(belief.covariance(AXES)[2][2]).isCloseTo(row[5], within(1e-8));
        }
    }
}
