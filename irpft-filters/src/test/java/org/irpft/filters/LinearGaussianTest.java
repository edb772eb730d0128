package org.irpft.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.ejml.simple.SimpleMatrix;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Coordinates;
import org.irpft.api.Correction;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.Agent;
import org.irpft.core.TreeSearch;
import org.irpft.core.check.ModelCheck;
import org.irpft.core.graph.BeliefGraph;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Simulator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a linear model every filter must equal the textbook Kalman filter. */
class LinearGaussianTest {
    private static final int DIMENSION = 5;
    private static final int MOVING = 2;
    private static final int MEASURED = 3;

    private final UniformRandomProvider random = new SplitMix64(5L);
    private final SimpleMatrix motion = randomMatrix(MOVING, DIMENSION).scale(0.5);
    private final SimpleMatrix sensor = randomMatrix(MEASURED, DIMENSION);

    /** It has rank 1, as the noise of a constant-velocity model has. */
    private final SimpleMatrix motionNoise = squared(randomMatrix(MOVING, 1));

    private final SimpleMatrix sensorNoise = squared(randomMatrix(MEASURED, 6));
    private final SimpleMatrix initial = squared(randomMatrix(DIMENSION, 8));
    private final Coordinates<double[]> axes = Vectors.axes(DIMENSION);

    private SimpleMatrix mean = randomMatrix(DIMENSION, 1);
    private SimpleMatrix covariance = initial;

    private SimpleMatrix randomMatrix(int rows, int columns) {
        return new SimpleMatrix(
                rows,
                columns,
                true,
                random.doubles((long) rows * columns, -1, 1).toArray());
    }

    private static SimpleMatrix squared(SimpleMatrix root) {
        return root.mult(root.transpose());
    }

    private static double[] times(SimpleMatrix matrix, double[] x) {
        return matrix.mult(new SimpleMatrix(x)).getDDRM().data;
    }

    private GaussianModel.Builder<double[], Double, double[]> model() {
        return Vectors.model(axes)
                .initialBelief(mean.getDDRM().data, initial.toArray2())
                .motion(MOVING, (x, action) -> times(motion, x), (x, action) -> motionNoise.toArray2())
                .sensor((action, z) -> List.of(Measurement.of(z, x -> times(sensor, x), x -> sensorNoise.toArray2())));
    }

    /** Updates the reference, and returns the log evidence. */
    private double textbookUpdate(double[] z) {
        SimpleMatrix transition = SimpleMatrix.identity(DIMENSION).combine(0, 0, motion);
        mean = transition.mult(mean);
        covariance = transition
                .mult(covariance)
                .mult(transition.transpose())
                .plus(new SimpleMatrix(DIMENSION, DIMENSION).combine(0, 0, motionNoise));
        int[] present =
                IntStream.range(0, MEASURED).filter(k -> !Double.isNaN(z[k])).toArray();
        if (present.length == 0) {
            return 0;
        }
        SimpleMatrix picker = new SimpleMatrix(present.length, MEASURED);
        IntStream.range(0, present.length).forEach(k -> picker.set(k, present[k], 1));
        SimpleMatrix h = picker.mult(sensor);
        SimpleMatrix s = h.mult(covariance)
                .mult(h.transpose())
                .plus(picker.mult(sensorNoise).mult(picker.transpose()));
        SimpleMatrix innovation =
                new SimpleMatrix(Arrays.stream(present).mapToDouble(k -> z[k]).toArray()).minus(h.mult(mean));
        SimpleMatrix gain = covariance.mult(h.transpose()).mult(s.invert());
        mean = mean.plus(gain.mult(innovation));
        covariance = covariance.minus(gain.mult(s).mult(gain.transpose()));
        return -0.5
                * (innovation.dot(s.solve(innovation))
                        + Math.log(s.scale(2 * Math.PI).determinant()));
    }

    private double entropy(int... chosen) {
        SimpleMatrix block = new SimpleMatrix(LinearMeasurement.select(covariance.toArray2(), chosen));
        return 0.5 * Math.log(block.scale(2 * Math.PI * Math.E).determinant());
    }

    @ParameterizedTest
    @CsvSource({"ekf, 1e-8, 12", "ukf, 1e-10, 12", "rao-blackwell, 0.06, 4"})
    void momentsEvidenceAndEntropyEqualTheClosedForm(String name, double tolerance, int steps) {
        BeliefUpdater<double[], Double, double[]> filter =
                Vectors.filter(name, Vectors.builder(model().build(), MEASURED).build());
        Belief<double[]> belief = Vectors.start(filter);
        for (int step = 0; step < steps; step++) {
            double[] z = random.doubles(MEASURED, -1, 1).toArray();
            Arrays.fill(z, 0, step % (MEASURED + 1), Double.NaN);
            Correction<double[]> correction = Vectors.update(filter, belief, 0, z);
            belief = correction.posterior();

            assertThat(correction.logEvidence()).isCloseTo(textbookUpdate(z), within(tolerance));
            assertThat(belief.mean(axes)).containsExactly(mean.getDDRM().data, within(tolerance));
            Vectors.assertClose(belief.covariance(axes), covariance.toArray2(), 2 * tolerance);
            assertThat(belief.exactEntropy().orElseThrow()).isCloseTo(entropy(0, 1, 2, 3, 4), within(2 * tolerance));
            assertThat(belief.exactEntropy(axes.selectAxes(List.of("x3", "x4"))).orElseThrow())
                    .isCloseTo(entropy(3, 4), within(tolerance));
            assertThat(belief.exactEntropy(axes.selectAxes(List.of("x0", "x3"))).orElseThrow())
                    .isCloseTo(entropy(0, 3), within(tolerance));
        }
        assertThat(filter.warnings()).hasSize(name.equals("rao-blackwell") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"ekf, 1e-12", "rao-blackwell, 0.15"})
    void entriesAndSamplesHaveTheBeliefsMoments(String name, double tolerance) {
        BeliefUpdater<double[], Double, double[]> filter =
                Vectors.filter(name, Vectors.builder(model().build(), MEASURED).build());
        Belief<double[]> belief =
                Vectors.update(filter, Vectors.start(filter), 0, 0.1, 0.2, 0.3).posterior();
        Coordinates<double[]> throughEntries = Vectors.axes(DIMENSION);
        assertThat(belief.mean(throughEntries)).containsExactly(belief.mean(axes), within(1e-9));
        Vectors.assertClose(belief.covariance(throughEntries), belief.covariance(axes), tolerance);
        Vectors.assertClose(
                Belief.of(Beliefs.draws(belief, 50_000, random)).covariance(axes), belief.covariance(axes), 0.1);
    }

    @Test
    void particlesHandTheirMeanAndCovarianceToAGaussian() {
        Belief<double[]> particles = Belief.weighted(
                Stream.generate(() -> random.doubles(DIMENSION).toArray())
                        .limit(3)
                        .toList(),
                1,
                2,
                3);
        Belief<double[]> gaussian = KalmanFilters.extended(
                        Vectors.builder(model().build(), MEASURED).build())
                .convert(particles, 1, random);
        assertThat(gaussian.mean(axes)).containsExactly(particles.mean(axes), within(1e-12));
        Vectors.assertClose(gaussian.covariance(axes), particles.covariance(axes), 1e-9);
    }

    /** The reward is −x₀², and in a linear model the posterior's entropy does not depend on the observation. */
    @ParameterizedTest
    @ValueSource(strings = {"pft-dpw", "ipft", "belief-graph"})
    void aSearchOverGaussiansFindsTheExactValueOfOneStep(String name) {
        Objective<double[], Double, double[]> objective = Objective.of(
                        Vectors.builder(model().build(), MEASURED).build())
                .withEstimator(problem -> Beliefs.exactEntropyEstimator())
                .withEntropyWeight(2)
                .withInformationGain(3)
                .withSteps(1)
                .withFilter(KalmanFilters::extended);
        double before = entropy(0, 1, 2, 3, 4);
        SimpleMatrix row = motion.getRow(0);
        double meanSquare = Math.pow(row.dot(mean), 2) + row.mult(initial).dot(row) + motionNoise.get(0, 0);
        textbookUpdate(new double[MEASURED]);
        double after = entropy(0, 1, 2, 3, 4);
        Planner<double[], Double> planner = name.equals("belief-graph")
                ? BeliefGraph.builder(objective)
                        .finiteHorizon(true)
                        .particles(400)
                        .updates(400)
                        .build()
                : (name.equals("ipft") ? TreeSearch.ipft(objective) : TreeSearch.pftDpw(objective))
                        .depth(1)
                        .particles(400)
                        .simulations(400)
                        .build();
        assertThat(Agent.builder(objective, planner).build().plan().values())
                .allSatisfy(found -> assertThat(found.value())
                        .isCloseTo(-meanSquare - 2 * after + 3 * (before - after), within(0.05 * meanSquare)));
    }

    @Test
    void aGaussianNeverShowsATerminalStateOnceTheEpisodeGoesOn() {
        Pomdp<double[], Double, double[]> problem = Vectors.builder(model().build(), MEASURED)
                .terminal(x -> x[0] > mean.get(0) - 0.1)
                .build();
        Simulator<double[], Double> simulator =
                Simulator.of(Objective.of(problem).withFilter(KalmanFilters::extended));
        Belief<double[]> belief = simulator.start(Vectors.start(KalmanFilters.extended(problem)), 20_000, random);
        List<double[]> draws = Beliefs.draws(belief, 20_000, random);
        assertThat(draws).noneMatch(problem::isTerminal);
        assertThat(IntStream.range(0, belief.size()).mapToObj(belief::state))
                .isNotEmpty()
                .noneMatch(problem::isTerminal);
        double survival = draws.stream()
                        .filter(x -> !problem.isTerminal(problem.nextState(x, 0.0, random)))
                        .count()
                / 20_000.0;
        assertThat(simulator.step(belief, 0.0, random).survival()).isCloseTo(survival, within(0.02));
    }

    @Test
    @Tag("long")
    void checkAcceptsTheTrueDescriptionAndNamesEachWrongPart() {
        PomdpBuilder<double[], Double, double[]> truth = Vectors.builder(model().build(), MEASURED);
        assertThat(ModelCheck.run(truth.build()).toString())
                .doesNotContain("FAIL", "confident")
                .contains("the filter ukf is consistent");
        Map.of(
                        "the initial belief", model().initialBelief(new double[DIMENSION], initial.toArray2()),
                        "the Gaussian motion",
                                model().motion(
                                                MOVING,
                                                (x, a) -> times(motion, x),
                                                (x, a) -> motionNoise.scale(2).toArray2()),
                        "the Jacobian of the motion",
                                model().motionJacobian(
                                                (x, a) -> motion.scale(1.01).toArray2()),
                        "measurement 0",
                                model().sensor((a, z) -> List.of(Measurement.of(
                                        z,
                                        x -> times(sensor, x),
                                        x -> sensorNoise.scale(0.5).toArray2()))))
                .forEach((part, wrong) -> assertThat(ModelCheck.run(
                                        truth.gaussianModel(wrong.build()).build())
                                .toString())
                        .contains("FAIL", part));
    }
}
