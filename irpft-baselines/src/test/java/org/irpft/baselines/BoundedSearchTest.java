package org.irpft.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.baselines.Planners.actionValue;
import static org.irpft.baselines.Planners.named;
import static org.irpft.baselines.Planners.plan;
import static org.irpft.baselines.Planners.reach;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.Provider.NoParameters;
import org.irpft.baselines.adaops.AdaOpsProvider;
import org.irpft.baselines.despot.DespotProvider;
import org.irpft.core.parts.BoundsProvider;
import org.irpft.core.toolkit.TreeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How despot and adaops use their bounds. */
class BoundedSearchTest {
    private record Constant<S>(double least, double most) implements ValueBounds<S> {
        @Override
        public double lower(Belief<S> belief) {
            return least;
        }

        @Override
        public double upper(Belief<S> belief) {
            return most;
        }
    }

    /** Listening for ever earns −20, and seeing the tiger earns 200. */
    private static Pomdp<String, String, String> tigerWith(String source, Tiger tiger) {
        PomdpBuilder<String, String, String> builder = tiger.withDensity().rolloutPolicy((belief, random) -> "listen");
        double offset = tiger.shift() / 0.05;
        return switch (source) {
            case "state values" -> builder.stateValues(tiger.exactValues()).build();
            case "value bounds" ->
                builder.valueBounds(new Constant<>(tiger.unit() * (offset - 20), tiger.unit() * (offset + 200)))
                        .build();
            default -> builder.build();
        };
    }

    @ParameterizedTest
    @CsvSource({
        "despot, state values", "despot, value bounds", "despot, largest reward",
        "adaops, state values", "adaops, value bounds", "adaops, largest reward"
    })
    void anOffsetOrAUnitOfTheRewardsMovesEveryValueAlike(String name, String source) {
        Belief<String> heardOnce = Belief.weighted(Tiger.SIDES, 0.85, 0.15);
        int depth = 3;
        Decision<String> plain = plan(named(name, tigerWith(source, Tiger.PLAIN), reach(200, depth), 100), heardOnce);
        double steps = (source.equals("value bounds") ? 1 : 1 - Math.pow(0.95, depth)) / 0.05;
        for (Tiger tiger : List.of(new Tiger(-1000, 1), new Tiger(1000, 1), new Tiger(0, 1e-12), new Tiger(-50, 1e9))) {
            Planner<String, String> planner = named(name, tigerWith(source, tiger), reach(200, depth), 100);
            Decision<String> changed = plan(planner, heardOnce);
            assertThat(changed.action()).isEqualTo(plain.action());
            assertThat(actionValue(changed.action(), changed) / tiger.unit() - steps * tiger.shift())
                    .as("%s", tiger)
                    .isCloseTo(actionValue(plain.action(), plain), within(1e-6));
            assertThat(planner.warnings()).noneMatch(warning -> warning.contains("cross"));
        }
    }

    /** Every step costs 1 until the goal, which random play does not reach, so the problem looks endless at first. */
    @ParameterizedTest
    @ValueSource(strings = {"despot", "adaops"})
    void aGoalThatRandomPlayMissesIsStillFound(String name) {
        Pomdp<Integer, Integer, Integer> corridor = Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> 0)
                .actions(List.of(-1, 0, 1))
                .nextState((at, step, random) -> at + step)
                .observe((step, at, random) -> 0)
                .logObservationDensity((step, at, seen) -> 0)
                .reward((at, step, next) -> -1)
                .rolloutPolicy((belief, random) -> 0)
                .terminal(at -> at == 1000)
                .discount(0.9)
                .build();
        Decision<Integer> decision = plan(named(name, corridor, reach(1000, 10), 1), Belief.certain(997));
        assertThat(decision.action()).isEqualTo(1);
        assertThat(actionValue(1, decision)).isCloseTo(-2.71, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"despot", "adaops"})
    void boundsThatCrossAreReportedBeforeTheFirstDecision(String name) {
        assertThat(named(
                                name,
                                Tiger.PLAIN
                                        .withDensity()
                                        .valueBounds(new Constant<>(5, 4))
                                        .build(),
                                reach(1, 5),
                                10)
                        .warnings())
                .singleElement()
                .asString()
                .contains("the bounds of the planner " + name + " cross", "5.0", "4.0");
        // Listening costs 1 a step, and these values claim that every step costs 40.
        Pomdp<String, String, String> pessimistic = Tiger.PLAIN
                .withDensity()
                .rolloutPolicy((belief, random) -> "listen")
                .stateValues(new Tiger(-50, 1).exactValues())
                .build();
        assertThat(named(name, pessimistic, reach(1, 20), 10).warnings())
                .singleElement()
                .asString()
                .contains("cross", "state values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"despot", "adaops"})
    void boundsThatCrossOnlyFarFromTheStartAreReportedOnceASearchHasMetThem(String name) {
        Pomdp<Integer, Integer, Integer> problem = Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> 0)
                .actions(List.of(0))
                .nextState((at, action, random) -> at)
                .observe((action, at, random) -> 0)
                .logObservationDensity((action, at, seen) -> 0)
                .reward((at, action, next) -> at)
                .stateValues(constantValues(0))
                .discount(0.9)
                .build();
        Planner<Integer, Integer> planner = named(name, problem, reach(10, 5), 10);
        assertThat(planner.warnings()).isEmpty();
        plan(planner, Belief.certain(7));
        assertThat(planner.warnings()).singleElement().asString().contains("cross", "state 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"despot", "adaops"})
    void luckyRolloutsAreNotMistakenForBoundsThatCross(String name) {
        Pomdp<Integer, Integer, Integer> coin = Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> 0)
                .actions(List.of(0))
                .nextState((side, action, random) -> random.nextInt(2))
                .observe((action, side, random) -> side)
                .logObservationDensity((action, side, seen) -> side.equals(seen) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((side, action, next) -> next)
                .stateValues(constantValues(5))
                .discount(0.9)
                .build();
        Planner<Integer, Integer> planner = named(name, coin, reach(50, 30), 10);
        plan(planner, Belief.certain(0));
        assertThat(planner.warnings()).isEmpty();
    }

    private static StateValues<Integer, Integer> constantValues(double value) {
        return new StateValues<>() {
            @Override
            public double value(Integer state) {
                return value;
            }

            @Override
            public double actionValue(Integer state, Integer action) {
                return value;
            }
        };
    }

    private static Planner<String, String> withBoundsPart(String name, Reach reach, List<SetUp> prepared) {
        BoundsProvider<NoParameters> provider =
                new BoundsProvider<>("fixed", "100 at every belief", new NoParameters()) {
                    @Override
                    public <S, A, O> ValueBounds<S> create(NoParameters none, Objective<S, A, O> objective) {
                        return new ValueBounds<>() {
                            @Override
                            public double lower(Belief<S> belief) {
                                return 100;
                            }

                            @Override
                            public double upper(Belief<S> belief) {
                                return 100;
                            }

                            @Override
                            public void prepare(SetUp setUp) {
                                prepared.add(setUp);
                            }
                        };
                    }
                };
        Optional<Part<BoundsProvider<?>>> part = Optional.of(Part.of(provider));
        Objective<String, String, String> objective =
                Objective.of(tigerWith("value bounds", Tiger.PLAIN)).withSteps(5);
        return name.equals("despot")
                ? new DespotProvider.WithBounds()
                        .create(
                                new DespotProvider.WithBounds.Keys(
                                        Planners.despotKeys(reach, 10, 0), part, OptionalDouble.empty()),
                                objective)
                : new AdaOpsProvider.WithBounds()
                        .create(new AdaOpsProvider.WithBounds.Keys(Planners.adaOpsKeys(reach, 10), part), objective);
    }

    @ParameterizedTest
    @ValueSource(strings = {"despot", "adaops"})
    void aBoundsPartIsPreparedAndReplacesTheProblemsBounds(String name) {
        List<SetUp> prepared = new ArrayList<>();
        SetUp setUp = SetUp.silent();
        Planner<String, String> planner = withBoundsPart(name, reach(10, 1), prepared);
        planner.prepare(setUp);
        assertThat(prepared).containsExactly(setUp);
        assertThat(actionValue("listen", plan(planner, Tiger.UNSURE))).isCloseTo(-1 + 0.95 * 100, within(1e-9));
        assertThatThrownBy(() ->
                        withBoundsPart(name, new Reach(OptionalInt.empty(), OptionalDouble.empty(), 5, true), prepared))
                .hasMessageContainingAll("bounds", "finite-horizon");
    }

    @ParameterizedTest
    @ValueSource(strings = {"despot", "adaops"})
    void aDeadlineThatCutsTheRootsExpansionIsReported(String name) {
        AtomicLong clock = new AtomicLong();
        Pomdp<String, String, String> wide = Tiger.PLAIN
                .withDensity()
                .actions(IntStream.range(0, 500).mapToObj(String::valueOf).toList())
                .reward((tiger, action, next) -> Integer.parseInt(action) + 0 * (double) clock.addAndGet(1000))
                .build();
        Planner<String, String> planner = named(name, wide, reach(1000, 10), 100);
        Decision<String> decision =
                planner.plan(Tiger.UNSURE, Deadline.after(Duration.ofMillis(20), clock::get), Planners.stream(1));
        assertThat(decision.values()).hasSizeBetween(15, 20);
        assertThat(((TreeView.Source) planner).tree(100)).hasSameSizeAs(decision.values());
        assertThat(planner.warnings()).anyMatch(warning -> warning.contains("ran out of time"));
    }

    @Test
    void theDefaultTolerancesAreNamedWhenTheRewardsAreSmall() {
        DoubleFunction<Objective<String, String, String>> tiger =
                unit -> Objective.of(tigerWith("state values", new Tiger(0, unit)));
        DespotProvider despot = new DespotProvider();
        AdaOpsProvider adaOps = new AdaOpsProvider();
        assertThat(despot.create(despot.defaults(), tiger.apply(1)).warnings()).isEmpty();
        assertThat(adaOps.create(adaOps.defaults(), tiger.apply(1)).warnings()).isEmpty();
        assertThat(despot.create(despot.defaults(), tiger.apply(1e-3)).warnings())
                .singleElement()
                .asString()
                .startsWith("the key lambda");
        assertThat(adaOps.create(adaOps.defaults(), tiger.apply(1e-6)).warnings())
                .singleElement()
                .asString()
                .startsWith("the key gap");
    }

    @Test
    void regularisationEndsTheSearchOfDespotSooner() {
        Objective<String, String, String> tiger = Objective.of(tigerWith("state values", Tiger.PLAIN));
        DoubleFunction<Long> trials = lambda -> plan(
                        new DespotProvider().create(Planners.despotKeys(reach(1000, 5), 100, lambda), tiger),
                        Tiger.UNSURE)
                .simulations();
        assertThat(trials.apply(100)).isEqualTo(1);
        assertThat(trials.apply(1)).isLessThan(trials.apply(0));
    }
}
