package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.TransitionDensity;
import org.irpft.core.CandidateDistance;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.check.ModelCheck;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.TransitionMixture;
import org.irpft.estimators.Boers;
import org.irpft.estimators.Kde;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Trace;
import org.irpft.experiments.internal.episode.Tracer;
import org.irpft.experiments.internal.episode.Transition;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Angles and categories, in everything that reads coordinates. */
class AxesTest {
    record Marked(double position, int flag) {}

    private static final Coordinates<Double> HEADING = Coordinates.ofAngle("heading", heading -> heading);
    private static final Coordinates<Marked> MARKED =
            Coordinates.of("position", Marked::position).andCategory("flag", Marked::flag);

    private static double wrapped(double angle) {
        return Math.atan2(Math.sin(angle), Math.cos(angle));
    }

    private static Belief<Double> headings(double about, double deviation) {
        UniformRandomProvider random = Streams.of(1);
        return Belief.of(Stream.generate(() -> wrapped(Normal.sample(about, deviation, random)))
                .limit(500)
                .toList());
    }

    private static PomdpBuilder<Double, Double, Double> compass(double start, double variance) {
        return Line.walk()
                .initialState(random -> wrapped(Normal.sample(start, 0.3, random)))
                .motion(GaussianMotion.of(
                        HEADING, angle -> angle[0], (heading, turn) -> heading + turn, Gaussian.isotropic(1, variance)))
                .observe((turn, heading, random) -> wrapped(Normal.sample(heading, 0.5, random)))
                .logObservationDensity((turn, heading, seen) -> Normal.logWrappedDensity(seen, heading, 0.5));
    }

    /** A position that drifts, and a fair flag that stays. The action true reads the flag exactly. */
    private static PomdpBuilder<Marked, Boolean, Integer> flagged() {
        return Pomdp.<Marked, Boolean, Integer>builder()
                .initialState(random -> new Marked(Normal.sample(0, 1, random), random.nextInt(2)))
                .motion(GaussianMotion.of(
                        MARKED,
                        at -> new Marked(at[0], (int) at[1]),
                        (state, reads) -> state,
                        Gaussian.isotropic(1, 0.1)))
                .observe((reads, state, random) -> reads ? state.flag() : 0)
                .logObservationDensity(
                        (reads, state, seen) -> seen == (reads ? state.flag() : 0) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((state, reads, next) -> 0)
                .actions(List.of(true, false))
                .discount(0.9);
    }

    private static <S, A, O> double entropyAfter(Objective<S, A, O> objective, A action, O observation) {
        return -ParticleFilter.of(objective.withEntropyWeight(1), 2000, OnDepletion.FAIL, Streams.of(1))
                .update(action, observation);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, Math.PI, -3})
    void meansKdeAndDistancesAreTheSameAtEveryHeading(double about) {
        Pomdp<Double, Double, Double> problem = compass(0, 0.01).build();
        assertThat(wrapped(headings(about, 0.5).mean(HEADING)[0] - about))
                .isCloseTo(headings(0, 0.5).mean(HEADING)[0], within(1e-9));
        for (Kde.Covariance shape : Kde.Covariance.values()) {
            Kde<Double, Double> kde = new Kde<>(
                    problem, new Kde.Parameters(OptionalDouble.empty(), shape, 1e-3, Kde.Over.WEIGHTED, 2000));
            assertThat(kde.entropy(headings(about, 0.5)))
                    .isCloseTo(kde.entropy(headings(0, 0.5)), within(1e-9))
                    .isCloseTo(Gaussian.isotropic(1, 0.25).entropy(), within(0.08));
            assertThat(kde.entropy(headings(about, 100))).isCloseTo(Math.log(2 * Math.PI), within(0.02));
        }
        assertThat(CandidateDistance.betweenMeans(problem)
                        .from(headings(about - 0.3, 0.5), 0.1, Streams.of(1))
                        .applyAsDouble(headings(about + 0.2, 0.5)))
                .isCloseTo(0.16, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Math.PI})
    void boersMeetsTheKalmanFilterAtEveryHeading(double about) {
        Objective<Double, Double, Double> objective = Objective.of(
                        compass(about, 0.04).reward((x, turn, next) -> 0).build())
                .withEstimator(Boers::new);
        assertThat(entropyAfter(objective, 0.0, about))
                .isCloseTo(Gaussian.isotropic(1, 1 / (1 / 0.13 + 1 / 0.25)).entropy(), within(0.04));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 30})
    void noiseOnAnAngleIsADensityOnTheCircle(double variance) {
        TransitionDensity<Double, Double> motion =
                compass(0, variance).build().transitionDensity().orElseThrow();
        double total = 0;
        for (int i = 0; i < 1000; i++) {
            double angle = 2 * Math.PI * i / 1000;
            total += Math.exp(motion.logDensity(3.0, 1.0, angle)) * 2 * Math.PI / 1000;
            assertThat(Math.exp(Normal.logWrappedDensity(angle, 4, Math.sqrt(variance))))
                    .isCloseTo(Math.exp(motion.logDensity(3.0, 1.0, angle)), within(1e-12));
        }
        assertThat(total).isCloseTo(1, within(1e-9));
        assertThat(new TransitionMixture<>(motion)
                        .meanLogDensity(Belief.certain(3.0), 1.0, Belief.of(List.of(-2.0, 1.0))))
                .isCloseTo((motion.logDensity(3.0, 1.0, -2.0) + motion.logDensity(3.0, 1.0, 1.0)) / 2, within(1e-8));
    }

    @Test
    void readingAFairFlagGainsLnTwo() {
        Objective<Marked, Boolean, Integer> plain = Objective.of(flagged().build());
        for (Objective<Marked, Boolean, Integer> objective :
                List.of(plain.withEstimator(Kde::new), plain.withEstimator(Boers::new))) {
            assertThat(entropyAfter(objective, false, 0) - entropyAfter(objective, true, 1))
                    .isCloseTo(Math.log(2), within(0.04));
        }
        Belief<Marked> belief = Belief.weighted(List.of(new Marked(0, 7), new Marked(4, 1)), 3, 1);
        assertThat(belief.mean(MARKED)).containsExactly(1, 7);
        assertThat(new Kde<>(flagged()
                                .coordinates(Coordinates.ofCategory("flag", Marked::flag))
                                .build())
                        .entropy(belief))
                .isCloseTo(-0.75 * Math.log(0.75) - 0.25 * Math.log(0.25), within(1e-12));
    }

    @Test
    void aCategoryTakesNoNoise() {
        TransitionDensity<Marked, Boolean> motion =
                flagged().build().transitionDensity().orElseThrow();
        assertThat(motion.logDensity(new Marked(0, 1), true, new Marked(0, 0))).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThatThrownBy(() -> GaussianMotion.<Marked, Boolean>of(
                        MARKED, at -> new Marked(0, 0), (state, reads) -> state, Gaussian.isotropic(2, 1)))
                .hasMessageContaining("a category takes no noise, so it needs 1");
    }

    @Test
    void checkPassesDeclaredAxesAndSuspectsUndeclaredOnes() {
        for (Pomdp<?, ?, ?> declared :
                List.of(compass(Math.PI, 0.04).build(), flagged().build())) {
            assertThat(ModelCheck.run(declared)).asString().doesNotContain("FAIL", "skip", "warn");
        }
        assertThat(ModelCheck.run(compass(Math.PI, 0.04)
                                .coordinates(Coordinates.of("heading", x -> x))
                                .build())
                        .warnings())
                .singleElement()
                .asString()
                .contains("'heading' seems to wrap", "andAngle");
        assertThat(ModelCheck.run(compass(0, 0.04)
                                .coordinates(Coordinates.ofAngle("heading", Math::toDegrees))
                                .build())
                        .warnings())
                .singleElement()
                .asString()
                .contains("radians");
        assertThat(ModelCheck.run(flagged()
                                .coordinates(Coordinates.of("position", Marked::position)
                                        .and("flag", Marked::flag))
                                .build())
                        .warnings())
                .singleElement()
                .asString()
                .contains("'flag' takes only 2 values", "andCategory");
    }

    private static <S, A, O> Trace trace(Pomdp<S, A, O> problem, Belief<S> belief, A action, O seen, S next) {
        Tracer<S, A, O> tracer = new Tracer<>(problem, 10, 0);
        tracer.planned(belief.state(0), belief, Decision.of(action), (at, deadline, random) -> Decision.of(action));
        tracer.moved(new Transition<>(next, seen, 0, 0, Optional.of(belief), OptionalDouble::empty, 1, 0));
        return tracer.trace();
    }

    @Test
    void picturesHaveNoSeamNoCategoryAndFullPrecision() {
        Trace turning = trace(compass(0, 1).build(), Belief.of(List.of(3.1, -3.1)), 0.0, 0.0, -3.0);
        assertThat(turning.frames().get(1).position().get(0)).isCloseTo(2 * Math.PI - 3, within(1e-9));
        assertThat(turning.frames().get(1).particles())
                .allSatisfy(at -> assertThat(at.get(0)).isBetween(3.0, 3.3));
        Trace far = trace(flagged().build(), Belief.certain(new Marked(6_000_000.001, 1)), true, 1, new Marked(0, 1));
        assertThat(far.axes()).containsExactly("position");
        assertThat(far.frames().get(0).particles().get(0)).containsExactly(6_000_000.001);
    }

    @Test
    void theUnicyclesScoreDoesNotDependOnWhichWayTheWorldFaces(@TempDir Path folder) {
        Shell shell = new Shell(folder);
        shell.study(
                        "{problem: unicycle, episodes: 3, steps: 6, search: {simulations: 100, depth: 3, action-widening: {k: 1, alpha: 0.1}, observation-widening: {k: 1, alpha: 0.1}}, planners: [{type: ir-pft, min-visits: 1}], sweep: {problem.facing: [0, 2, 3.1416]}}")
                .succeeds();
        Results results = new ResultsFolder(shell.out()).read();
        for (int variant = 1; variant < 3; variant++) {
            for (Row row : results.of(variant).values()) {
                assertThat(row.reusedSimulations()).isPositive();
                assertThat(row.accumulatedReward())
                        .isCloseTo(results.of(0).get(row.episode()).accumulatedReward(), within(1e-6));
            }
        }
    }
}
