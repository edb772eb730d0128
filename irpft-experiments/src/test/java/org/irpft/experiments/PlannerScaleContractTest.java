package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.PlannerContractTest.Subject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every planner copes with rewards of any offset and unit, and keeps its deadline with any number of actions. */
class PlannerScaleContractTest {
    private static final Belief<Integer> START = Belief.certain(0);

    static Stream<Subject> planners() {
        return PlannerContractTest.serving(SmallProblems.slowGain(0, 1).build())
                .filter(subject -> subject.option().isEmpty());
    }

    static Stream<Subject> searches() {
        return PlannerContractTest.searches().filter(subject -> subject.option().isEmpty());
    }

    private static <P extends Record> Planner<Integer, String> withDefaults(
            PlannerProvider<P> provider, Pomdp<Integer, String, Integer> problem) {
        // An entropy of 0 lets ipft run, and leaves its rewards as they are.
        return provider.create(provider.defaults(), Objective.of(problem).withEstimator(unused -> update -> 0));
    }

    private static String firstAction(Planner<Integer, String> planner) {
        return planner.plan(START, Deadline.none(), Streams.of(1)).action();
    }

    @ParameterizedTest
    @MethodSource("planners")
    @Tag("long")
    void aConstantAddedToEveryRewardChangesNoAction(Subject planner) {
        List<String> actions = Stream.of(0, -100, 100)
                .map(shift -> firstAction(withDefaults(
                        planner.provider(), SmallProblems.slowGain(shift, 1).build())))
                .toList();
        assertThat(actions).containsOnly(planner.has("gap") ? "move" : actions.get(0));
    }

    @ParameterizedTest
    @MethodSource("planners")
    @Tag("long")
    void theUnitOfTheRewardsChangesNoActionOrAWarningNamesAKey(Subject planner) {
        Planner<Integer, String> plain =
                withDefaults(planner.provider(), SmallProblems.slowGain(0, 1).build());
        String action = firstAction(plain);
        assertThat(plain.warnings()).noneMatch(warning -> warning.startsWith("the key "));
        for (double unit : new double[] {1e-6, 1e-3, 1e6}) {
            Planner<Integer, String> scaled = withDefaults(
                    planner.provider(), SmallProblems.slowGain(0, unit).build());
            boolean namesAKey = scaled.warnings().stream()
                    .anyMatch(warning -> warning.startsWith("the key ") && planner.has(warning.split(" ", -1)[2]));
            if (!namesAKey) {
                assertThat(firstAction(scaled)).as("unit %s", unit).isEqualTo(action);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aDeadlineHoldsWithFiveHundredActions(Subject planner) {
        // Each step of the model takes a microsecond, so 20 ms are far too few to roll out every action.
        AtomicLong clock = new AtomicLong();
        List<Double> actions = IntStream.range(0, 500).mapToObj(i -> i / 500.0).toList();
        Planner<Double, Double> search = planner.create(
                Line.walk()
                        .actions(actions)
                        .reward((x, step, next) -> Math.sin(next + 0 * (double) clock.addAndGet(1000)))
                        .build(),
                planner.has("cells") ? "" : "depth: 20, scenarios: 500");
        search.prepare(SetUp.silent());
        for (long millis : new long[] {20, 5, 20, 0}) {
            long start = clock.get();
            Decision<Double> decision = search.plan(
                    Belief.certain(0.0), Deadline.after(Duration.ofMillis(millis), clock::get), Streams.of(millis));
            assertThat((clock.get() - start) / 1e6).isBetween((double) millis, millis + 2.0);
            assertThat(decision.action()).isIn(actions);
            search.advance(decision.action());
        }
    }
}
