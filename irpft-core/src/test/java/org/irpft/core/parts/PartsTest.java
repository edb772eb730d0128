package org.irpft.core.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionGeometry;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.ModelException;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.LeafValue;
import org.irpft.core.Models;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Test;

class PartsTest {
    private record Tried<A>(A action, double value, long visits, double variance) implements ActionStats<A> {}

    private static <S, A, O> Stream<TreeSearch<S, A, O>> all(PomdpBuilder<S, A, O> model) {
        Objective<S, A, O> objective = Objective.of(model.build()).withEstimator(problem -> update -> 0);
        return Stream.of(
                TreeSearch.pftDpw(objective),
                TreeSearch.irPft(objective),
                TreeSearch.ipft(objective),
                TreeSearch.pomcpow(objective));
    }

    private static PomdpBuilder<Integer, Integer, Integer> paysItsAction() {
        return Models.counter().actions(List.of(0, 1)).reward((count, action, next) -> action);
    }

    @Test
    void polynomialSelectionFollowsItsFormula() {
        long[] visits = {1, 1};
        for (int total = 2; total < 300; total++) {
            double bonus = 2 * Math.pow(total, 0.3);
            visits[bonus / Math.sqrt((double) visits[0]) > 1 + bonus / Math.sqrt((double) visits[1]) ? 0 : 1]++;
        }
        all(paysItsAction())
                .forEach(search -> assertThat(Models.plan(
                                        search.selection(() -> Selection.polynomial(0.3))
                                                .exploration(2)
                                                .depth(1)
                                                .simulations(300),
                                        Belief.certain(0))
                                .values())
                        .allSatisfy(value -> assertThat(value.visits()).isEqualTo(visits[value.action()])));
    }

    @Test
    void theMaxBackupIsExactHoweverMuchIsExplored() {
        // Only each node's first visit, which ends in a leaf of zero, keeps Q from 1 + 1/2 + 1/4.
        all(paysItsAction()).forEach(search -> {
            search.depth(3)
                    .exploration(1000)
                    .observationWidening(0.5, 0)
                    .leaf(LeafValue.ZERO)
                    .simulations(8000);
            ToDoubleFunction<Backup> best =
                    backup -> Models.plan(search.backup(() -> backup), Belief.certain(0)).values().stream()
                            .mapToDouble(Decision.ActionValue::value)
                            .max()
                            .orElseThrow();
            assertThat(best.applyAsDouble(Backup.max())).isCloseTo(1.75, within(1e-3));
            assertThat(best.applyAsDouble(Backup.mean())).isCloseTo(1.375, within(0.02));
        });
    }

    @Test
    void aGraftKeepsTheMaxBackupThroughItsLongerHorizon() {
        Planner<Integer, Integer> planner = TreeSearch.irPft(Objective.of(
                        paysItsAction().rolloutPolicy((belief, random) -> 1).build()))
                .backup(Backup::max)
                .exploration(1000)
                .depth(4)
                .minVisits(1)
                .simulations(2000)
                .build();
        planner.advance(
                planner.plan(Belief.certain(0), Deadline.none(), Streams.of(1)).action());
        Decision<Integer> decision = planner.plan(Belief.certain(1), Deadline.none(), Streams.of(2));
        assertThat(decision.reusedSimulations()).isPositive();
        assertThat(decision.values())
                .allSatisfy(value -> assertThat(value.value()).isCloseTo(value.action() + 0.875, within(0.05)));
    }

    @Test
    void theFinalChoiceIsByValueOrByVisits() {
        List<Tried<String>> root =
                List.of(new Tried<>("dull", 0, 9, 0), new Tried<>("lucky", 9, 1, 0), new Tried<>("steady", 1, 9, 0));
        assertThat(Choice.bestValue().choose(root)).isEqualTo(1);
        assertThat(Choice.mostVisited().choose(root)).isEqualTo(2);
    }

    @Test
    void anActionKnowsTheVarianceOfItsReturns() {
        AtomicReference<Double> seen = new AtomicReference<>();
        Models.plan(
                TreeSearch.pftDpw(Objective.of(Models.walk()
                                .actions(List.of(0.0))
                                .motion(Models.motion(4))
                                .reward((x, step, next) -> next)
                                .build()))
                        .particles(1)
                        .depth(1)
                        .observationWidening(1, 1)
                        .simulations(20_000)
                        .choice(() -> actions -> {
                            seen.set(actions.get(0).variance());
                            return 0;
                        }),
                Belief.certain(7.0));
        assertThat(seen.get()).isCloseTo(4, within(0.15));
    }

    @Test
    void aLeafAndAProposalOfOnesOwnReachEverySearch() {
        all(Models.counter().actions((belief, random) -> 0).reward((count, action, next) -> action))
                .forEach(search -> assertThat(Models.plan(
                                        search.proposal(() -> (belief, tried, random) -> 10 + tried.size())
                                                .leafFrom(() -> (belief, steps, simulator, random) ->
                                                        100 * steps + belief.state(0))
                                                .depth(3)
                                                .simulations(2),
                                        Belief.certain(5))
                                .values())
                        .extracting(Decision.ActionValue::value)
                        .containsExactly(10 + 103.0, 11 + 103.0));
    }

    @Test
    void aPartThatBreaksItsContractIsNamed() {
        Map<String, UnaryOperator<TreeSearch<Integer, Integer, Integer>>> broken = Map.of(
                "Selection.select returned 2", search -> search.selection(() -> (actions, visits, c, random) -> 2),
                "Choice.choose returned -1", search -> search.choice(() -> actions -> -1),
                "Backup.value returned NaN", search -> search.backup(() -> (actions, mean) -> Double.NaN),
                "Leaf.value returned NaN",
                        search -> search.leafFrom(() -> (belief, steps, simulator, random) -> Double.NaN));
        broken.forEach((message, change) -> all(paysItsAction())
                .forEach(search -> assertThatThrownBy(() -> Models.plan(change.apply(search), Belief.certain(0)))
                        .isInstanceOf(ModelException.class)
                        .hasMessageContaining(message)));
    }

    @Test
    void aBudgetOfUpdatesIsOverrunByLessThanASimulationAndEndsWhenTheTreeIsFull() {
        all(Models.walk())
                .limit(3)
                .forEach(search -> assertThat(Models.plan(search.depth(5).updates(12_000), Belief.certain(0.0))
                                .beliefUpdates())
                        .isBetween(12_000L, 12_004L));
        assertThat(Models.plan(
                                TreeSearch.pftDpw(Objective.of(Models.counter().build()))
                                        .depth(1)
                                        .observationWidening(0.5, 0)
                                        .updates(50),
                                Belief.certain(0))
                        .simulations())
                .isEqualTo(5000);
    }

    @Test
    void voronoiDrawsInTheCellOfTheBestAction() {
        Pomdp<Double, Double, Double> problem = Models.walk()
                .actions((belief, random) -> 100.0)
                .actionGeometry(new ActionGeometry<>() {
                    @Override
                    public double distance(Double first, Double second) {
                        return Math.abs(first - second);
                    }

                    @Override
                    public Double perturb(
                            Belief<Double> belief, Double action, double deviation, UniformRandomProvider random) {
                        return Normal.sample(action, deviation, random);
                    }
                })
                .build();
        Proposal<Double, Double> voronoi = new Voronoi<>(problem, new Voronoi.Parameters(0.25, 1, 0.01, 50));
        List<Tried<Double>> tried =
                List.of(new Tried<>(-2.0, 0, 1, 0), new Tried<>(0.0, 1, 1, 0), new Tried<>(1.0, 0, 1, 0));
        UniformRandomProvider random = Streams.of(1);
        DoubleSummaryStatistics near = DoubleStream.generate(() -> voronoi.propose(Belief.certain(0.0), tried, random))
                .limit(20_000)
                .filter(action -> action < 100)
                .summaryStatistics();
        assertThat((double) near.getCount()).isCloseTo(15_000, within(250.0));
        assertThat(near.getMin()).isBetween(-1.0, -0.99);
        assertThat(near.getMax()).isBetween(0.49, 0.5);
        // The mean of a standard normal cut to [−1, 0.5].
        assertThat(near.getAverage()).isCloseTo(-0.2066, within(0.015));
        assertThat(voronoi.propose(Belief.certain(0.0), tried.subList(1, 2), random))
                .isEqualTo(100);
        assertThatThrownBy(() -> new Voronoi<>(Models.walk().build(), Voronoi.Parameters.DEFAULT))
                .hasMessageContaining("actionGeometry");
    }
}
