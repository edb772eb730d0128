package org.irpft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.TreeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelSearchTest {
    private static TreeSearch<Double, Double, Double> search(PomdpBuilder<Double, Double, Double> model) {
        return TreeSearch.irPft(Objective.of(model.build())).threads(3).depth(3);
    }

    @Test
    void theThreadsShareTheBudgetAndTheRootsActionsAndAlwaysAgree() {
        Supplier<Decision<Double>> plan = () -> Models.plan(
                search(Models.walk().actions((belief, random) -> random.nextDouble()))
                        .actionWidening(4, 0)
                        .simulations(1000),
                Belief.certain(0.0));
        Decision<Double> decision = plan.get();
        assertThat(decision.simulations())
                .isEqualTo(1000)
                .isEqualTo(decision.values().stream()
                        .mapToLong(Decision.ActionValue::visits)
                        .sum());
        assertThat(decision.values()).hasSize(5);
        assertThat(Stream.generate(plan).limit(5).map(Decision::values)).containsOnly(decision.values());
    }

    @Test
    void thePooledValueIsExactAndTheTreesAreShownAsOne() {
        Planner<Integer, Integer> planner = TreeSearch.pftDpw(
                        Objective.of(Models.counter().build()))
                .threads(2)
                .depth(4)
                .simulations(50)
                .build();
        assertThat(planner.plan(Belief.certain(0), Deadline.none(), Streams.of(1))
                        .values()
                        .get(0)
                        .value())
                .isCloseTo(Models.counterReturn(0, 4), within(1e-12));
        assertThat(((TreeView.Source) planner).tree(10))
                .singleElement()
                .extracting(TreeView::visits)
                .isEqualTo(50L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"the caller fails", "a helper fails", "interrupted"})
    @Timeout(60)
    void noThreadIsLeftBehind(String trouble) {
        Thread caller = Thread.currentThread();
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        TreeSearch<Double, Double, Double> endless = search(Models.walk().reward((x, step, next) -> {
                    seen.add(Thread.currentThread());
                    if (seen.size() == 3 && trouble.equals("interrupted")) {
                        caller.interrupt();
                    } else if (seen.size() == 3
                            && Thread.currentThread().equals(caller) == trouble.contains("caller")) {
                        throw new IllegalStateException(trouble);
                    }
                    return 0;
                }))
                .simulations(1_000_000_000);
        Throwable thrown = catchThrowable(() -> Models.plan(endless, Belief.certain(0.0)));
        assertThat(Thread.interrupted() ? "interrupted" : thrown.getMessage()).isEqualTo(trouble);
        assertThat(seen).filteredOn(Thread::isAlive).containsExactly(caller);
    }
}
