package org.irpft.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Angles, noise that depends on the state, bad conditioning and singular covariances. */
class HardCasesTest {
    private static final Coordinates<double[]> LINE = Vectors.axes(1);

    private static GaussianModel.Builder<double[], Double, double[]> randomWalk(
            Coordinates<double[]> axes, double mean, double variance) {
        return Vectors.model(axes)
                .initialBelief(new double[] {mean}, variance)
                .motion(1, (x, action) -> new double[] {x[0] + action}, (x, action) -> new double[][] {{0}})
                .sensor((action, z) -> Arrays.stream(z)
                        .mapToObj(value -> Measurement.of(value, x -> x[0], x -> 0.01))
                        .toList());
    }

    private static Belief<double[]> posterior(
            String name, GaussianModel.Builder<double[], Double, double[]> model, double action, double... z) {
        BeliefUpdater<double[], Double, double[]> filter =
                Vectors.filter(name, Vectors.builder(model.build(), 1).build());
        return Vectors.update(filter, Vectors.start(filter), action, z).posterior();
    }

    @ParameterizedTest
    @CsvSource({"ekf, 1e-9", "ukf, 1e-9", "rao-blackwell, 0.003"})
    void anAngleIsFilteredAcrossItsSeam(String name, double tolerance) {
        Coordinates<double[]> circle = Coordinates.ofAngle("heading", x -> x[0]);
        UnaryOperator<double[]> wrapped = x -> new double[] {Coordinates.Kind.ANGLE.difference(x[0], 0)};
        GaussianModel.Builder<double[], Double, double[]> model = randomWalk(circle, Math.PI - 0.2, 0.01)
                .motion(1, (x, action) -> wrapped.apply(new double[] {x[0] + action}), (x, action) ->
                        new double[][] {{0}})
                .sensor((action, z) -> List.of(Measurement.of(z, wrapped, x -> new double[][] {{0.01}})
                        .withAngle(0)));
        Belief<double[]> belief = posterior(name, model, 0.2, -Math.PI + 0.1);
        assertThat(belief.mean(circle)[0]).isCloseTo(-Math.PI + 0.05, within(tolerance));
        assertThat(belief.covariance(circle)[0][0]).isCloseTo(0.005, within(tolerance / 10));
    }

    @ParameterizedTest
    @CsvSource({"ekf, 0", "ekf, 1", "ekf, 4", "ukf, 0", "ukf, 4"})
    void measurementsMayVaryInNumber(String name, int count) {
        double[] z = DoubleStream.generate(() -> 1).limit(count).toArray();
        Belief<double[]> belief = posterior(name, randomWalk(LINE, 0, 0.01), 0, z);
        assertThat(belief.mean(LINE)[0]).isCloseTo(count / (count + 1.0), within(1e-9));
        assertThat(belief.covariance(LINE)[0][0]).isCloseTo(0.01 / (count + 1), within(1e-12));
    }

    /** With x ~ N(2, 1), the EKF takes the variance x² at the mean, 4, and the UKF takes its expectation, 5. */
    @ParameterizedTest
    @CsvSource({"ekf, 4", "ukf, 5"})
    void noiseMayDependOnTheState(String name, double noise) {
        GaussianModel.Builder<double[], Double, double[]> sensed = randomWalk(LINE, 2, 1)
                .sensor((action, z) -> List.of(Measurement.of(z[0], x -> x[0], x -> x[0] * x[0])));
        assertThat(posterior(name, sensed, 0, 3).covariance(LINE)[0][0]).isCloseTo(noise / (1 + noise), within(1e-9));
        GaussianModel.Builder<double[], Double, double[]> moved =
                randomWalk(LINE, 2, 1).motion(1, (x, action) -> x, (x, action) -> new double[][] {{x[0] * x[0]}});
        assertThat(posterior(name, moved, 0).covariance(LINE)[0][0]).isCloseTo(1 + noise, within(1e-9));
    }

    /**
     * A sensor of variance 1e-12 reads the sum of two static axes of variance 1e8. Then det P = 1e16 / (1 + 2e20·steps), and
     * the textbook update loses definiteness in its first step.
     */
    @ParameterizedTest
    @ValueSource(strings = {"ekf", "ukf"})
    void anIllConditionedCovarianceStaysPositiveDefiniteOver100000Steps(String name) {
        GaussianModel<double[], Double, double[]> model = Vectors.model(Vectors.axes(2))
                .initialBelief(new double[2], 1e8, 1e8)
                .motion(0, (x, action) -> new double[0], (x, action) -> new double[0][])
                .sensor((action, z) -> List.of(Measurement.of(z[0], x -> x[0] + x[1], x -> 1e-12)))
                .build();
        BeliefUpdater<double[], Double, double[]> filter =
                Vectors.filter(name, Vectors.builder(model, 1).build());
        Belief<double[]> belief = Vectors.start(filter);
        for (int step = 0; step < 100_000; step++) {
            belief = Vectors.update(filter, belief, 0, 0).posterior();
        }
        assertThat(belief.exactEntropy().orElseThrow())
                .isCloseTo(Math.log(2 * Math.PI * Math.E) + 0.5 * Math.log(1e16 / 2e25), within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ekf", "ukf"})
    void aCovarianceThatCannotWorkIsNamed(String name) {
        assertThatThrownBy(() -> posterior(name, randomWalk(LINE, 0, 0), 0, 1).exactEntropy())
                .hasMessageContainingAll("singular", "entropy-axes");
        assertThatThrownBy(() -> posterior(name, randomWalk(LINE, 0, -1), 0, 1))
                .hasMessageContaining("the initial covariance must be symmetric and positive");
        assertThatThrownBy(() -> posterior(
                        name,
                        randomWalk(LINE, 0, 1).sensor((action, z) -> List.of(Measurement.of(z[0], x -> x[0], x -> 0))),
                        0,
                        1))
                .hasMessageContaining("the covariance of a measurement is singular");
        assertThatThrownBy(() -> posterior(
                        name,
                        randomWalk(LINE, 0, 1).motion(1, (x, action) -> new double[2], (x, action) -> new double[1][1]),
                        0,
                        1))
                .hasMessageContaining("the mean of the motion must have 1 finite numbers");
        assertThatThrownBy(() ->
                        SquareRoots.columns("P", new double[][] {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}}))
                .hasMessageContaining("semi-definite");
    }

    @Test
    void aFilterThatIsSurprisedTooOftenSaysSo() {
        BeliefUpdater<double[], Double, double[]> filter = KalmanFilters.extended(
                Vectors.builder(randomWalk(LINE, 0, 1).build(), 1).build());
        Belief<double[]> belief = Vectors.start(filter);
        for (int step = 0; step < 40; step++) {
            belief = Vectors.update(filter, belief, 0, step % 2).posterior();
        }
        assertThat(filter.warnings()).singleElement().asString().contains("overconfident");
    }
}
