package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.core.Likelihood;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.FilterStep;
import org.irpft.core.internal.filter.Particles;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.YamlReader;
import org.irpft.experiments.internal.study.Component;
import org.irpft.problems.Point;
import org.irpft.problems.lightdark2d.LightDark2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The field's known faults, against every estimator. */
class EstimatorContractTest {
    static Stream<String> estimators() {
        return Stream.concat(
                // The estimator exact is never given particles, and the filters' own tests cover it.
                new Catalog(List.of()).estimators().names().stream().filter(name -> !name.equals("exact")),
                Stream.of(
                        "{type: kde, covariance: full}",
                        "{type: kde, over: resampled}",
                        "{type: kde, bandwidth: 0.1}"));
    }

    private static <P extends Record, S, A> EntropyEstimator<S, A> create(
            Component<?> component, EstimatorProvider<P> provider, Pomdp<S, A, ?> problem) {
        return provider.create(component.parametersOf(provider), problem);
    }

    private static <S, A> EntropyEstimator<S, A> create(String yaml, Pomdp<S, A, ?> problem) {
        Component<EstimatorProvider<?>> component =
                Component.bind(YamlReader.file(yaml, "test"), new Catalog(List.of()).estimators(), "estimator");
        return create(component, component.provider(), problem);
    }

    private static <S, A, O> double entropy(
            String estimator, Pomdp<S, A, O> problem, List<S> prior, A action, List<S> propagated, O observation) {
        FilterStep<S, A, O> step = new FilterStep<>(problem);
        step.adopt(Particles.of(prior), action, Likelihood.ORDERED, propagated);
        step.weigh(observation, 0.5);
        return create(estimator, problem).entropy(step);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void stoppingWithNothingObservedKeepsTheEntropy(String estimator) {
        Pomdp<Double, Double, Double> problem = Line.walk()
                .motion(Line.motion(0.01))
                .terminal(x -> true)
                .logObservationDensity((step, x, seen) -> 0)
                .build();
        UniformRandomProvider random = Streams.of(1);
        List<Double> prior =
                Stream.generate(() -> problem.initialState(random)).limit(3000).toList();
        assertThat(entropy(
                        estimator,
                        problem,
                        prior,
                        0.0,
                        prior.stream()
                                .map(x -> problem.nextState(x, 0.0, random))
                                .toList(),
                        0.0))
                .isCloseTo(1.419, within(0.06));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void degenerateCloudsHaveFiniteEntropy(String estimator) {
        Point origin = new Point(0, 0);
        List<Point> identical = Collections.nCopies(3, origin);
        List<Point> collinear = List.of(origin, new Point(1, 1), new Point(2, 2));
        List<Point> allWeightOnOne = List.of(origin, new Point(500, 0), new Point(0, -900));
        for (List<Point> cloud : List.of(identical, collinear, allWeightOnOne, List.of(origin))) {
            assertThat(entropy(estimator, new LightDark2d(), cloud, origin, cloud, origin))
                    .isFinite();
            assertThat(entropy(estimator, new LightDark2d(), cloud, new Point(1e3, 0), cloud, new Point(50, 50)))
                    .isFinite();
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void whereAParticleOfNoWeightLiesChangesNothing(String estimator) {
        Pomdp<Double, Double, Double> problem = Line.walk()
                .logObservationDensity((step, x, seen) -> Math.abs(x) < 5 ? -x * x : Double.NEGATIVE_INFINITY)
                .build();
        DoubleFunction<Double> withOutlier =
                x -> entropy(estimator, problem, List.of(0.0, 0.5, 1.0), 0.0, List.of(x, 0.2, 0.9), 0.0);
        assertThat(withOutlier.apply(1e150)).isCloseTo(withOutlier.apply(6), within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aProblemWithoutItsCapabilityIsRefused(String estimator) {
        assertThatThrownBy(() -> create(estimator, org.irpft.tutorial.Tiger.MODEL))
                .isInstanceOf(MissingCapabilityException.class);
    }

    @Test
    void aNonFiniteDensityOrEntropyIsNamed() {
        Pomdp<Double, Double, Double> problem = Line.walk()
                .logTransitionDensity((x, step, next) -> Double.NaN)
                .coordinates(Coordinates.of("x", x -> Double.NaN))
                .build();
        Function<String, Throwable> failure = estimator -> catchThrowable(() -> ParticleFilter.of(
                        Objective.of(problem)
                                .withEstimator(model -> create(estimator, model))
                                .withEntropyWeight(1),
                        3,
                        OnDepletion.FAIL,
                        Streams.of(1))
                .update(1.0, 0.0));
        assertThat(failure.apply("boers"))
                .hasMessageContainingAll("TransitionDensity.logDensity returned NaN", "action 1.0");
        assertThat(failure.apply("kde")).hasMessageContainingAll("Kde.entropy returned NaN", "action 1.0");
    }
}
