package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.ModelException;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.Provider;
import org.irpft.core.Agent;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Slot;
import org.irpft.experiments.internal.config.YamlReader;
import org.irpft.experiments.internal.config.YamlWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests every built-in planner for faults that are known from other libraries. {@link PlannerInformationContractTest} and {@link PlannerScaleContractTest} hold the rest of the contract. */
class PlannerContractTest {
    /** For the searches between bounds: no regularisation, which would be part of their values, and no estimate of the largest reward. */
    private static final String BOUNDED = "{lambda: 0, gap: 0, largest-reward: 2, scenarios: 20}";

    /** A planner with one of its options. */
    record Subject(PlannerProvider<?> provider, String option) {
        <S, A, O> Planner<S, A> create(Pomdp<S, A, O> problem, String keys) {
            // An entropy of 0 lets ipft run and leaves its rewards as they are.
            Objective<S, A, O> objective = Objective.of(problem).withEstimator(unused -> update -> 0);
            Node.Mapping all = (Node.Mapping) YamlReader.file("{<<: " + BOUNDED + ", " + option + keys + "}", "test");
            if (!has("cells")
                    || all.get("depth").isEmpty()
                    || all.get("finite-horizon").isPresent()) {
                return create(provider, all, objective.withSteps(3));
            }
            // The belief graph's depth is not a horizon, so the graph is given a finite horizon and is never told that
            // a step has passed.
            Planner<S, A> graph = create(
                    provider,
                    all.with("finite-horizon", Node.Scalar.of(true)),
                    objective.withSteps(
                            Integer.parseInt(YamlWriter.inline(all.get("depth").orElseThrow()))));
            return (belief, deadline, random) -> graph.plan(belief, deadline, random);
        }

        boolean serves(Pomdp<?, ?, ?> problem) {
            try {
                create(problem, "");
                return true;
            } catch (MissingCapabilityException refused) {
                return false;
            }
        }

        boolean has(String key) {
            return Slot.keys(provider.defaults().getClass()).contains(key);
        }

        private <P extends Record, S, A, O> Planner<S, A> create(
                PlannerProvider<P> typed, Node.Mapping all, Objective<S, A, O> objective) {
            return typed.create(
                    new Catalog(List.of()).binder().read(all.keep(this::has), typed.defaults(), ""), objective);
        }

        <S, A> Decision<A> plan(Pomdp<S, A, ?> problem, String keys, Belief<S> belief) {
            return create(problem, keys).plan(belief, Deadline.none(), Streams.of(1));
        }

        /** Plays three steps, so that reuse takes part. */
        <S, A, O> List<Decision<A>> play(Pomdp<S, A, O> problem, String keys, O observation) {
            Agent<S, A, O> agent = Agent.builder(Objective.of(problem), create(problem, keys))
                    .particles(20)
                    .build();
            return IntStream.range(0, 3)
                    .mapToObj(step -> {
                        Decision<A> decision = agent.plan();
                        agent.update(decision.action(), observation);
                        return decision;
                    })
                    .toList();
        }

        @Override
        public String toString() {
            return provider.name() + " " + option;
        }
    }

    /** The planners that can serve the problem on which this class tests them. */
    static Stream<Subject> planners() {
        return serving(Line.walk().build());
    }

    /** Every built-in planner with each of its options, except those that refuse the problem for lack of a capability. */
    static Stream<Subject> serving(Pomdp<?, ?, ?> problem) {
        return all().filter(subject -> subject.serves(problem));
    }

    private static Stream<Subject> all() {
        return new Catalog(List.of())
                .planners().all().stream()
                        .filter(provider -> !provider.getClass().getName().contains("tutorial"))
                        .flatMap(provider -> {
                            List<String> keys = Slot.keys(provider.defaults().getClass());
                            return Stream.of(
                                            "",
                                            keys.contains("observation-widening") && keys.contains("particles")
                                                    ? "leaf: memory, "
                                                    : "",
                                            keys.contains("likelihood") ? "likelihood: mixture, min-visits: 1, " : "")
                                    .distinct()
                                    .map(option -> new Subject(provider, option));
                        });
    }

    static Stream<Subject> searches() {
        return planners().filter(subject -> subject.has("depth"));
    }

    /** The searches whose simulations take one action at a time. The others expand all actions of a node at once. */
    static Stream<Subject> bandits() {
        return searches().filter(subject -> subject.has("selection"));
    }

    static Stream<Subject> searchesThatWeightParticles() {
        return searches().filter(subject -> !subject.provider().name().matches("pomcp|despot"));
    }

    private static final Belief<Double> ORIGIN = Belief.certain(0.0);

    @Test
    void noSearchDropsOutOfTheSuiteByRefusingItsProblem() {
        assertThat(planners().map(subject -> subject.provider().name()))
                .contains(
                        "pft-dpw", "ir-pft", "ipft", "pomcpow", "belief-graph", "pomcp", "despot", "adaops", "policy");
    }

    @ParameterizedTest
    @MethodSource("planners")
    void theSameSeedGivesTheSameDecisions(Subject planner) {
        Supplier<List<Object>> play = () ->
                planner.play(Line.walk().reward((x, step, next) -> next).build(), "simulations: 100", 0.0).stream()
                        .<Object>map(made -> List.of(made.action(), made.values()))
                        .toList();
        assertThat(play.get()).isEqualTo(play.get());
    }

    @ParameterizedTest
    @MethodSource("searches")
    void likelihoodsFarBelowADoubleChangeNothing(Subject planner) {
        DoubleFunction<Double> value = shift -> planner.plan(
                        Line.walk()
                                .reward((x, step, next) -> next)
                                .logObservationDensity((step, x, seen) -> Normal.logDensity(seen, x, 1) + shift)
                                .build(),
                        "simulations: 100, depth: 3",
                        ORIGIN)
                .values()
                .get(0)
                .value();
        assertThat(value.apply(-5000)).isCloseTo(value.apply(0), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void theSearchGoesOnWhenNoParticleExplainsAnObservation(Subject planner) {
        Pomdp<Double, Double, Double> problem = Line.walk()
                .logObservationDensity((step, x, seen) -> Double.NEGATIVE_INFINITY)
                .build();
        assertThat(planner.play(problem, "simulations: 200, depth: 2", 5.0))
                .flatMap(Decision::values)
                .allSatisfy(action -> assertThat(action.value()).isCloseTo(1.9, within(1e-9)));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aNonFiniteModelIsNamedAtOnce(Subject planner) {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertThatThrownBy(() -> planner.plan(
                            Line.walk().reward((x, step, next) -> bad).build(), "", ORIGIN))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContainingAll("reward returned " + bad, "state 0.0", "action ");
        }
        assertThatThrownBy(() -> planner.plan(
                        Line.walk().observe((step, x, random) -> null).build(), "", ORIGIN))
                .hasMessageContaining("observe returned null");
    }

    @ParameterizedTest
    @MethodSource("searchesThatWeightParticles")
    void aNonFiniteDensityIsNamedAtOnce(Subject planner) {
        assertThatThrownBy(() -> planner.plan(
                        Line.walk()
                                .logObservationDensity((step, x, seen) -> Double.NaN)
                                .build(),
                        "",
                        ORIGIN))
                .hasMessageContainingAll("logObservationDensity returned NaN", "state ", "action ");
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aDeadlineEndsALongSearch(Subject planner) {
        AtomicLong clock = new AtomicLong();
        planner.create(
                        Line.walk()
                                .reward((x, step, next) -> Math.sin(next + 0 * (double) clock.addAndGet(1_000_000)))
                                .build(),
                        "depth: 8")
                .plan(ORIGIN, Deadline.after(Duration.ofSeconds(5), clock::get), Streams.of(1));
        // An expansion steps 3 actions for 30 particles, and rolls each out.
        assertThat(clock.get() / 1_000_000).isBetween(5000L, 5000L + 3 * 30 * 8);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void whatAModelThrowsReachesTheCaller(Subject planner) {
        assertThatThrownBy(() -> planner.plan(new Unreliable().create(new Provider.NoParameters()), "", ORIGIN))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("the sensor broke");
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aPartlyTerminalBeliefPaysItsLiveShareAndNoTerminalStateIsStepped(Subject planner) {
        Pomdp<Double, Double, Double> problem = Line.walk()
                .terminal(x -> x > 1)
                .nextState((x, step, random) -> {
                    assertThat(x).isLessThanOrEqualTo(1);
                    return Line.motion(0.1).sample(x, step, random);
                })
                .logTransitionDensity((x, step, next) -> Normal.logDensity(next, x + step, Math.sqrt(0.1)))
                .build();
        assertThat(planner.plan(problem, "depth: 1", Belief.of(List.of(0.0, 9.0)))
                        .values())
                .allSatisfy(action -> assertThat(action.value()).isCloseTo(0.5, within(1e-9)));
        assertThat(planner.play(problem, "depth: 6, simulations: 300", 0.0))
                .flatMap(Decision::values)
                .allMatch(action -> action.value() >= 1 - 1e-9);
        assertThatThrownBy(() -> planner.plan(problem, "", Belief.certain(9.0))).hasMessageContaining("terminal");
    }

    @ParameterizedTest
    @MethodSource("bandits")
    void eachActionIsTriedBeforeAnyIsRepeated(Subject planner) {
        assertThat(planner.plan(Line.walk().build(), "simulations: 3, exploration: 0", ORIGIN)
                        .values())
                .extracting(Decision.ActionValue::visits)
                .containsExactly(1L, 1L, 1L);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void repeatedObservationsEnterInProportion(Subject planner) {
        Pomdp<Double, Double, Double> lottery = Line.walk()
                .actions(List.of(0.0))
                .nextState((x, step, random) -> random.nextDouble() < 0.01 ? 1.0 : 0.0)
                .logTransitionDensity((x, step, next) -> Math.log(next == 1 ? 0.01 : 0.99))
                .observe((step, x, random) -> x)
                .logObservationDensity((step, x, seen) -> x.equals(seen) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((x, step, next) -> 100 * next)
                .build();
        assertThat(planner.plan(
                                lottery,
                                "depth: 1, simulations: 30000, scenarios: 30000, min-particles: 30000, observation-widening: {k: 10, alpha: 0.7}",
                                ORIGIN)
                        .values()
                        .get(0)
                        .value())
                .isCloseTo(1, within(0.4));
    }

    @ParameterizedTest
    @MethodSource("planners")
    void noIllegalActionIsEverTaken(Subject planner) {
        // Stepping left is legal only while every particle is to the right of 0.
        Pomdp<Double, Double, Double> problem = Line.walk()
                .initialState(random -> 1.0)
                .reward((x, step, next) -> {
                    assertThat(step < 0 && x <= 0).isFalse();
                    return -next;
                })
                .actions(ActionSpace.legal(belief ->
                        belief.expectation(x -> x <= 0 ? 1 : 0) > 0 ? List.of(0.0, 1.0) : List.of(-1.0, 0.0, 1.0)))
                .build();
        assertThat(planner.play(problem, "simulations: 10000, depth: 4, particles: 3", 0.0))
                .hasSize(3);
        assertThatThrownBy(() -> planner.plan(
                        Line.walk()
                                .actions(ActionSpace.legal(belief -> List.of()))
                                .build(),
                        "",
                        ORIGIN))
                .hasMessageContaining("the set of actions is empty");
    }

    @ParameterizedTest
    @MethodSource("searches")
    void arraysWithEqualContentsAreEqual(Subject planner) {
        Pomdp<Integer, int[], int[]> problem = Pomdp.<Integer, int[], int[]>builder()
                .initialState(random -> 0)
                .nextState((state, action, random) -> 0)
                .logTransitionDensity((state, action, next) -> 0)
                .coordinates(Coordinates.of("x", state -> state))
                .observe((action, next, random) -> new int[] {0})
                .logObservationDensity((action, next, seen) -> 0)
                .reward((state, action, next) -> action[0])
                .actions(
                        planner.has("proposal")
                                ? (belief, random) -> new int[] {random.nextInt(2)}
                                : ActionSpace.<Integer, int[]>legal(belief -> List.of(new int[] {0}, new int[] {1})))
                .discount(0.9)
                .build();
        assertThat(planner.play(problem, "simulations: 200, depth: 3", new int[] {0}))
                .allSatisfy(decision -> assertThat(decision.values()).hasSize(2));
    }

    @ParameterizedTest
    @MethodSource("bandits")
    void aDeadlineIsOverrunByAtMostOneSimulationOrGraft(Subject planner) {
        // The clock advances by a millisecond for each state that the model moves.
        AtomicLong clock = new AtomicLong();
        Planner<Double, Double> search = planner.create(
                Line.walk()
                        .reward((x, step, next) -> {
                            clock.addAndGet(1_000_000);
                            return 1;
                        })
                        .build(),
                "particles: 1, depth: 5");
        long longestGraft = 0;
        for (long limit : new long[] {500, 100, 0}) {
            long start = clock.get();
            Decision<Double> decision =
                    search.plan(ORIGIN, Deadline.after(Duration.ofMillis(limit), clock::get), Streams.of(limit));
            longestGraft = Math.max(longestGraft, decision.reusedSimulations() + 1);
            assertThat((clock.get() - start) / 1_000_000).isBetween(limit, limit + Math.max(5, longestGraft));
            search.advance(decision.action());
        }
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aFiniteHorizonEndsWithTheEpisode(Subject planner) {
        StateValues<Double, Double> beyond = new StateValues<>() {
            @Override
            public double value(Double x) {
                return 1000;
            }

            @Override
            public double actionValue(Double x, Double step) {
                return 1000;
            }
        };
        Pomdp<Double, Double, Double> problem = Line.walk().stateValues(beyond).build();
        assertThat(planner.play(problem, "depth: 3, finite-horizon: true, simulations: 200", 0.0).stream()
                        .mapToDouble(made -> made.values().get(0).value())
                        .toArray())
                .containsExactly(new double[] {2.71, 1.9, 1}, within(1e-9));
        assertThat(new Subject(planner.provider(), "leaf: value, ")
                        .play(problem, "finite-horizon: true, simulations: 200", 0.0)
                        .get(2)
                        .values())
                .allSatisfy(action -> assertThat(action.value()).isCloseTo(1, within(1e-9)));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void manyActionsAreAllTriedWithFewComparisons(Subject planner) {
        AtomicLong comparisons = new AtomicLong();
        record Counted(int index, AtomicLong counter) {
            @Override
            public boolean equals(Object other) {
                counter.incrementAndGet();
                return other instanceof Counted counted && counted.index == index;
            }

            @Override
            public int hashCode() {
                counter.incrementAndGet();
                return index;
            }
        }
        List<Counted> actions = IntStream.range(0, 5000)
                .mapToObj(index -> new Counted(index, comparisons))
                .toList();
        Pomdp<Double, Counted, Double> problem = Pomdp.<Double, Counted, Double>builder()
                .initialState(random -> 0.0)
                .motion(GaussianMotion.of(
                        Coordinates.of("x", x -> x), x -> x[0], (x, action) -> x, Gaussian.isotropic(1, 1)))
                .observe((action, x, random) -> 0.0)
                .logObservationDensity((action, x, seen) -> 0)
                .reward((x, action, next) -> action.index())
                .actions(actions)
                .discount(0.9)
                .build();
        Decision<Counted> decision = planner.plan(problem, "depth: 1, simulations: 5000, particles: 1", ORIGIN);
        assertThat(decision.values()).hasSize(5000);
        assertThat(decision.action().index()).isEqualTo(4999);
        assertThat(comparisons.get()).isLessThan(10 * 5000);
    }

    @ParameterizedTest
    @MethodSource("bandits")
    void aCheapModelSeldomReadsTheClockAndStillKeepsTheDeadline(Subject planner) {
        // Each step of the model takes 50 ns.
        AtomicLong clock = new AtomicLong();
        AtomicLong readings = new AtomicLong();
        Pomdp<Double, Double, Double> problem = Line.walk()
                .reward((x, step, next) -> 0 * (double) clock.addAndGet(50))
                .build();
        Deadline deadline = Deadline.after(Duration.ofMillis(1), () -> clock.get() + 0 * readings.incrementAndGet());
        Decision<Double> decision = planner.create(
                        problem, "particles: 1, depth: 1, observation-widening: {k: 1, alpha: 1}")
                .plan(ORIGIN, deadline, Streams.of(1));
        assertThat(clock.get()).isBetween(1_000_000L, 1_000_100L);
        assertThat(readings.get()).isLessThan(decision.simulations() / 20);
    }

    @ParameterizedTest
    @MethodSource("planners")
    void anInterruptedSearchAnswersAndKeepsTheFlag(Subject planner) {
        Thread.currentThread().interrupt();
        Decision<Double> decision = planner.plan(Line.walk().build(), "simulations: 1e9", ORIGIN);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(decision.simulations()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("searches")
    @Tag("long")
    void depthCostsNoStack(Subject planner) throws Exception {
        Pomdp<Double, Double, Double> problem =
                Line.walk().actions(List.of(0.0)).discount(1).build();
        FutureTask<List<Decision<Double>>> task = new FutureTask<>(() -> Stream.of(
                        "depth: 100000, simulations: 2", "depth: 1500, simulations: 1500")
                .flatMap(keys -> planner
                        .play(
                                problem,
                                keys
                                        + ", largest-reward: 1, min-particles: 1, particles: 1, observation-widening: {k: 0.5, alpha: 0}"
                                        + (keys.endsWith("1500")
                                                        && planner.option().isEmpty()
                                                ? ", leaf: zero"
                                                : ""),
                                0.0)
                        .stream()
                        .limit(1))
                .toList());
        new Thread(null, task, "small stack", 256 * 1024).start();
        assertThat(task.get().get(0).values().get(0).value()).isCloseTo(100_000, within(1e-6));
    }
}
