package org.irpft.core.experience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Policy;
import org.irpft.core.Likelihood;
import org.irpft.core.Models;
import org.irpft.core.internal.Streams;
import org.irpft.core.mis.IncrementalMis;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExperienceTest {
    private static final int HORIZON = 3;
    private static final List<Double> QUERY = List.of(0.8, 1.2);
    private static final Policy<Double, Double> HOMEWARD = (belief, random) -> -0.3 * belief.expectation(x -> x);

    private final UniformRandomProvider random = Streams.of(1);
    /** The reward depends on the state left and on the action, so that a first reward really needs its correction. */
    private final Objective<Double, Double, Double> objective = Objective.of(
            Models.walk().reward((x, step, next) -> 3 * x + next + step).build());

    private List<Trajectory<Double, Double, Double>> dataset(int size, Likelihood likelihood) {
        return Stream.generate(() -> {
                    double centre = Normal.sample(0, 1, random);
                    return Trajectory.simulate(
                            objective,
                            HOMEWARD,
                            List.of(Normal.sample(centre, 0.5, random), Normal.sample(centre, 0.5, random)),
                            HORIZON,
                            likelihood,
                            random);
                })
                .limit(size)
                .toList();
    }

    private Experience<Double, Double, Double> experience(
            List<Trajectory<Double, Double, Double>> dataset, Likelihood likelihood) {
        Experience<Double, Double, Double> experience = new Experience<>(objective, likelihood, HORIZON);
        dataset.forEach(experience::add);
        return experience;
    }

    private static double returnOf(Trajectory<Double, Double, Double> trajectory) {
        return IntStream.range(0, HORIZON)
                .mapToDouble(step -> Math.pow(0.9, step)
                        * trajectory.steps().get(step).reward().orElseThrow())
                .sum();
    }

    private double monteCarlo(Likelihood likelihood) {
        return IntStream.range(0, 20_000)
                .mapToDouble(
                        i -> returnOf(Trajectory.simulate(objective, HOMEWARD, QUERY, HORIZON, likelihood, random)))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    @Tag("long")
    void agreesWithMonteCarloButNotWithoutItsWeightsOrItsCorrection(Likelihood likelihood) {
        double truth = monteCarlo(likelihood);
        List<Trajectory<Double, Double, Double>> dataset = dataset(1200, likelihood);
        Estimate estimate = experience(dataset, likelihood)
                .value(QUERY, HOMEWARD, 1, random)
                .estimate();
        double tolerance = 0.6;
        assertThat(estimate.support()).isEqualTo(Support.GOOD);
        assertThat(estimate.value().orElseThrow()).isCloseTo(truth, within(tolerance));

        ToDoubleFunction<Trajectory<Double, Double, Double>> target = sample -> likelihood.logDensity(
                Models.motion(1), QUERY, -0.3, sample.steps().get(0).propagated());
        IncrementalMis<Trajectory<Double, Double, Double>> uncorrected = new IncrementalMis<>(target);
        dataset.forEach(own -> uncorrected.addBatch(
                sample -> likelihood.logDensity(
                        Models.motion(1),
                        own.start(),
                        own.steps().get(0).action(),
                        sample.steps().get(0).propagated()),
                List.of(own),
                ExperienceTest::returnOf));
        assertThat(uncorrected.selfNormalised().orElseThrow()).isNotCloseTo(truth, within(tolerance));
        assertThat(dataset.stream().mapToDouble(this::correctedReturn).average().orElseThrow())
                .isNotCloseTo(truth, within(tolerance));
    }

    /** The return with its first reward taken from the query, for ordered particles. */
    private double correctedReturn(Trajectory<Double, Double, Double> trajectory) {
        Trajectory.Step<Double, Double, Double> first = trajectory.steps().get(0);
        double[] weights = first.propagated().stream()
                .mapToDouble(x -> Math.exp(Normal.logDensity(first.observation(), x, 1)))
                .toArray();
        return returnOf(trajectory)
                - first.reward().orElseThrow()
                + Belief.weighted(List.of(0, 1), weights)
                        .expectation(i -> objective
                                .problem()
                                .reward(QUERY.get(i), -0.3, first.propagated().get(i)));
    }

    @Test
    void itsErrorFallsAsTheDatasetGrows() {
        double truth = monteCarlo(Likelihood.ORDERED);
        IntToDoubleFunction squaredError = size -> IntStream.range(0, 20)
                .mapToDouble(round -> Math.pow(
                        experience(dataset(size, Likelihood.ORDERED), Likelihood.ORDERED)
                                        .actionValue(QUERY, -0.3)
                                        .estimate()
                                        .value()
                                        .orElseThrow()
                                - truth,
                        2))
                .average()
                .orElseThrow();
        assertThat(squaredError.applyAsDouble(320)).isLessThan(squaredError.applyAsDouble(20) / 4);
    }

    @Test
    void bothEstimatorsEqualTheirEquationsAsTrajectoriesArrive() {
        List<Trajectory<Double, Double, Double>> dataset = new ArrayList<>();
        Experience<Double, Double, Double> experience = experience(dataset, Likelihood.ORDERED);
        Query query = experience.actionValue(QUERY, -0.3);
        assertThat(query.estimate().support()).isEqualTo(Support.NONE);
        ToDoubleBiFunction<List<Double>, Trajectory<Double, Double, Double>> density =
                (from, sample) -> Math.exp(Likelihood.ORDERED.logDensity(
                        Models.motion(1),
                        from,
                        HOMEWARD.action(Belief.of(from), random),
                        sample.steps().get(0).propagated()));
        for (Trajectory<Double, Double, Double> fresh : dataset(12, Likelihood.ORDERED)) {
            // The same source again, and the same propagated belief again.
            for (Trajectory<Double, Double, Double> added : List.of(
                    fresh,
                    Trajectory.simulate(objective, HOMEWARD, fresh.start(), HORIZON, Likelihood.ORDERED, random),
                    fresh)) {
                dataset.add(added);
                experience.add(added);
                assertThat(query.estimate(Weighting.IS).unnormalised())
                        .isCloseTo(
                                dataset.stream()
                                        .mapToDouble(sample -> correctedReturn(sample)
                                                * density.applyAsDouble(QUERY, sample)
                                                / density.applyAsDouble(sample.start(), sample))
                                        .average()
                                        .orElseThrow(),
                                within(1e-9));
                assertThat(query.estimate().unnormalised())
                        .isCloseTo(
                                dataset.stream()
                                        .mapToDouble(sample -> correctedReturn(sample)
                                                * density.applyAsDouble(QUERY, sample)
                                                / dataset.stream()
                                                        .mapToDouble(
                                                                source -> density.applyAsDouble(source.start(), sample))
                                                        .sum())
                                        .sum(),
                                within(1e-9));
            }
        }
        assertThat(experience.size()).isEqualTo(36);
    }

    @Test
    void trajectoriesThatShareAPropagatedBeliefAreOneSample() {
        Trajectory<Double, Double, Double> only =
                Trajectory.simulate(objective, HOMEWARD, QUERY, HORIZON, Likelihood.ORDERED, random);
        Estimate estimate = experience(Collections.nCopies(50, only), Likelihood.ORDERED)
                .actionValue(QUERY, -0.3)
                .estimate();
        assertThat(estimate.effectiveSampleSize()).isEqualTo(1);
        assertThat(estimate.totalWeight()).isCloseTo(1, within(1e-9));
        assertThat(estimate.support()).isEqualTo(Support.THIN);
        assertThat(estimate.value().orElseThrow()).isCloseTo(returnOf(only), within(1e-9));
    }

    @Test
    void anAnswerOnNoRealWeightSaysSo() {
        Estimate estimate = experience(dataset(100, Likelihood.ORDERED), Likelihood.ORDERED)
                .actionValue(List.of(30.0, 30.0), 0.0)
                .estimate();
        assertThat(estimate.value()).isEmpty();
        assertThat(estimate).asString().contains("no value", "NONE");
    }

    @Test
    void missingRewardsAreComputedWithEveryTermAndLongerTrajectoriesAreCut() {
        Objective<Integer, Integer, Integer> counter = Objective.of(
                        Models.counter().terminal(count -> count == 12).build())
                .withEstimator(Models::meanAsEntropy)
                .withInformationGain(2);
        Trajectory<Integer, Integer, Integer> recorded = Trajectory.simulate(
                        counter, (belief, unused) -> 0, List.of(0, 9), 6, Likelihood.ORDERED, random)
                .after(1);
        Experience<Integer, Integer, Integer> experience = new Experience<>(counter, Likelihood.ORDERED, 3);
        experience.add(new Trajectory<>(
                recorded.start(),
                recorded.steps().stream()
                        .map(step -> new Trajectory.Step<>(
                                0, step.propagated(), 0, step.posterior(), OptionalDouble.empty()))
                        .toList()));
        // Half of the weight ends at the second step, after which the mean falls from 7.5 to 4.
        assertThat(experience.actionValue(List.of(1, 10), 0).estimate().value().orElseThrow())
                .isCloseTo((6.5 - 2) + 0.5 * (7.5 - 2) + 0.25 * 0.5 * (4 + 2 * 3.5), within(1e-9));
    }

    @Test
    void trajectoriesMadeWithAnotherSensorCarryNoWeightAndTakeNone() {
        Objective<Double, Double, Double> sensors = Objective.of(Models.walk()
                .observe((step, x, source) -> Normal.sample(x, 1 + step, source))
                .logObservationDensity((step, x, seen) -> Normal.logDensity(seen, x, 1 + step))
                .reward((x, step, next) -> step)
                .build());
        Experience<Double, Double, Double> experience = new Experience<>(sensors, Likelihood.ORDERED, 1);
        Policy<Double, Double> coin = (belief, source) -> (double) source.nextInt(2);
        IntStream.range(0, 100)
                .forEach(i -> experience.add(Trajectory.simulate(sensors, coin, QUERY, 1, Likelihood.ORDERED, random)));
        assertThat(experience.actionValue(QUERY, 1.0).estimate().totalWeight()).isCloseTo(1, within(1e-9));
        Estimate value = experience.value(QUERY, coin, 400, random).estimate();
        assertThat(value.value().orElseThrow()).isCloseTo(0.5, within(0.1));
        assertThat(value.totalWeight()).isCloseTo(1, within(1e-9));
    }

    @Test
    void whatTheModelCouldNotHaveMadeIsRefusedAndLeftOut() {
        Experience<Integer, Integer, Integer> experience = new Experience<>(
                Objective.of(Models.counter()
                        .terminal(count -> count == 5)
                        .logObservationDensity((action, count, seen) -> seen == 0 ? 0 : Double.NEGATIVE_INFINITY)
                        .build()),
                Likelihood.ORDERED,
                2);
        BiFunction<Integer, Integer, Trajectory.Step<Integer, Integer, Integer>> to =
                (count, seen) -> new Trajectory.Step<>(
                        0, List.of(count), seen, count == 5 ? List.of() : List.of(count), OptionalDouble.empty());
        assertThatThrownBy(() -> experience.add(new Trajectory<>(List.of(0), List.of(to.apply(1, 0)))))
                .hasMessageContaining("horizon is 2");
        assertThatThrownBy(() -> experience.add(new Trajectory<>(List.of(0), List.of(to.apply(1, 0), to.apply(3, 0)))))
                .hasMessageContaining("step 2, the propagated");
        assertThatThrownBy(() -> experience.add(new Trajectory<>(List.of(4), List.of(to.apply(5, 1)))))
                .hasMessageContaining("observation is impossible");
        assertThatThrownBy(() -> new Trajectory<>(List.of(0, 0), List.of(to.apply(1, 0))))
                .hasMessageContaining("the start has 2");
        assertThat(experience.size()).isZero();
        experience.add(new Trajectory<>(List.of(4), List.of(to.apply(5, 0))));
        assertThat(experience.actionValue(List.of(4), 0).estimate().value()).hasValue(5);
        assertThatThrownBy(() -> experience.actionValue(List.of(4, 4), 0)).hasMessageContaining("have 1");
        assertThatThrownBy(() -> experience.actionValue(List.of(5), 0)).hasMessageContaining("terminal");
    }
}
