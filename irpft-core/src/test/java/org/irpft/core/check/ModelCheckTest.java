package org.irpft.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ModelCheckTest {
    @SuppressWarnings("ArrayRecordComponent") // This is the mistake that is planted.
    private record Boxed(int[] values) {}

    private static PomdpBuilder<Double, Double, Double> general() {
        return Models.walk()
                .nextState((x, step, random) -> Normal.sample(x + step, 1, random))
                .logTransitionDensity((x, step, next) -> Normal.logDensity(next, x + step, 1));
    }

    /** States are arrays, and observations whatever is given. */
    private static <A, O> PomdpBuilder<double[], A, O> arrays(
            ActionSpace<double[], A> actions, Function<UniformRandomProvider, O> sensor, ToDoubleFunction<O> density) {
        return Pomdp.<double[], A, O>builder()
                .initialState(random -> new double[] {random.nextDouble()})
                .nextState((x, a, random) -> new double[] {x[0] + 1})
                .observe((a, x, random) -> sensor.apply(random))
                .logObservationDensity((a, x, seen) -> density.applyAsDouble(seen))
                .reward((x, a, next) -> 0)
                .actions(actions)
                .discount(1);
    }

    private static <O> PomdpBuilder<double[], Integer, O> sensing(
            Function<UniformRandomProvider, O> sensor, ToDoubleFunction<O> density) {
        return arrays(ActionSpace.of(0), sensor, density);
    }

    static Stream<Arguments> mistakes() {
        double[] buffer = new double[1];
        String sensor = "observe and logObservationDensity disagree";
        String motion = "nextState and the transition density disagree";
        return Stream.of(
                Arguments.of(
                        sensor,
                        sensing(
                                random -> Math.max(0, Normal.sample(0, 1, random)),
                                seen -> Normal.logDensity(seen, 0, 1))),
                Arguments.of(sensor, general().observe((step, x, random) -> Math.max(0, Normal.sample(x, 1, random)))),
                Arguments.of(
                        sensor,
                        sensing(
                                random -> Normal.sample(0, 0.5, random),
                                seen -> Normal.logDensity(seen, 0, Math.sqrt(0.5)))),
                Arguments.of(
                        sensor, general().logObservationDensity((step, x, seen) -> -0.5 * (seen - x) * (seen - x))),
                Arguments.of(
                        sensor,
                        general().logObservationDensity((step, x, seen) -> Math.exp(Normal.logDensity(seen, x, 1)))),
                Arguments.of(
                        sensor, sensing(random -> random.nextDouble() < 0.85, heard -> Math.log(heard ? 0.8 : 0.2))),
                Arguments.of(
                        sensor,
                        sensing(UniformRandomProvider::nextBoolean, heard -> heard ? 0 : Double.NEGATIVE_INFINITY)),
                Arguments.of(sensor, sensing(random -> random.nextInt(3), face -> 0.5)),
                Arguments.of(
                        sensor,
                        Pomdp.<Double, Double, String>builder()
                                .initialState(random -> 0.0)
                                .motion(Models.motion(1))
                                .actions(List.of(0.0))
                                .discount(1)
                                .reward((x, a, next) -> 0)
                                .observe((a, x, random) -> Double.toString(Normal.sample(x, 2, random)))
                                .logObservationDensity(
                                        (a, x, seen) -> Normal.logDensity(Double.parseDouble(seen), x, 1))),
                Arguments.of(motion, general().nextState((x, step, random) -> Normal.sample(x + step, 2, random))),
                Arguments.of(
                        motion,
                        general().logTransitionDensity((x, step, next) -> Normal.logDensity(next, x + step, 1) + 0.3)),
                Arguments.of(
                        motion,
                        general().logTransitionDensity((x, step, next) -> Normal.logDensity(next, x - step, 1))),
                Arguments.of(
                        motion,
                        Models.walk().nextState((x, step, random) -> Math.max(0, Normal.sample(x + step, 1, random)))),
                Arguments.of("nextState gave", general().nextState((x, step, random) -> x + Math.random())),
                Arguments.of("initialState gave", general().initialState(random -> Math.random())),
                Arguments.of("observe gave", general().observe((step, x, random) -> x + Math.random())),
                Arguments.of("reward gave", general().reward((x, step, next) -> Math.random())),
                Arguments.of(
                        "nextState changes its arguments",
                        sensing(random -> 0, seen -> 0).nextState((x, a, random) -> {
                            x[0]++;
                            return x;
                        })),
                Arguments.of(
                        "nextState changes its arguments",
                        sensing(random -> 0, seen -> 0).nextState((x, a, random) -> {
                            x[0] = Math.rint(x[0]);
                            return x.clone();
                        })),
                Arguments.of(
                        "observe changes",
                        sensing(
                                random -> {
                                    buffer[0] = random.nextDouble();
                                    return buffer;
                                },
                                seen -> 0)),
                Arguments.of("reward returned NaN", general().reward((x, step, next) -> Math.log(next))),
                Arguments.of(
                        "logObservationDensity returned NaN",
                        general().logObservationDensity((step, x, seen) -> Double.NaN)),
                Arguments.of("Coordinates.read returned", general().coordinates(Coordinates.of("x", x -> Double.NaN))),
                Arguments.of(
                        "the model threw java.lang.ArithmeticException",
                        general().reward((x, step, next) -> Math.floorDiv(1, 0))),
                Arguments.of("only terminal states", general().terminal(x -> true)),
                Arguments.of("the set of actions is empty", general().actions(ActionSpace.legal(belief -> List.of()))),
                Arguments.of("the rollout policy gave 5.0", general().rolloutPolicy((belief, random) -> 5.0)),
                Arguments.of(
                        "two actions of type",
                        arrays((belief, random) -> new Boxed(new int[] {1}), random -> 0, seen -> 0)),
                Arguments.of("two observations of type", sensing(random -> new Boxed(new int[] {1}), seen -> 0)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("mistakes")
    void findsAPlantedMistakeAndNamesIt(String message, PomdpBuilder<?, ?, ?> model) {
        CheckReport report = ModelCheck.run(model.build());
        assertThat(report.findings())
                .filteredOn(finding -> finding.verdict() == Finding.Verdict.FAILED)
                .anyMatch(finding -> finding.detail().contains(message));
        assertThatThrownBy(report::assertPassed)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("FAIL");
    }

    static Stream<PomdpBuilder<?, ?, ?>> soundModels() {
        return Stream.of(
                Models.walk(),
                Models.counter(),
                sensing(
                        random -> Math.max(0, Normal.sample(0, 1, random)),
                        seen -> seen == 0 ? Math.log(0.5) : Normal.logDensity(seen, 0, 1)),
                sensing(random -> random.nextDouble() + 3 * random.nextInt(2), seen -> Math.log(0.5)),
                sensing(random -> -Math.log(1 - random.nextDouble()), seen -> -seen),
                sensing(
                        random -> Math.tan(Math.PI * random.nextDouble()),
                        seen -> -Math.log(Math.PI * (1 + seen * seen))),
                sensing(random -> random.nextInt(3000) / 7.0, seen -> -Math.log(3000)),
                sensing(UniformRandomProvider::nextLong, seen -> -64 * Math.log(2)),
                sensing(random -> Collections.nCopies(2, random.nextDouble()), seen -> 0),
                sensing(random -> Map.of("range", Optional.of(random.nextDouble(2))), seen -> Math.log(0.5)),
                arrays((belief, random) -> new int[] {random.nextInt(2)}, random -> new int[] {1}, seen -> 0));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("soundModels")
    void passesAwkwardButSoundModels(PomdpBuilder<?, ?, ?> model) {
        ModelCheck.run(model.build()).assertPassed();
    }

    @Test
    void endsWithWhatTheProblemCanUseAndWouldNeed() {
        assertThat(ModelCheck.run(sensing(random -> 0, seen -> 0).build()))
                .asString()
                .contains(
                        "Planners it can use:",
                        "pomcpow, random",
                        "the planner ir-pft needs a transition density",
                        "the leaf memory needs state coordinates",
                        "skip  nextState agrees");
    }
}
