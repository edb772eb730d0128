package org.irpft.core.internal.reuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Normal;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.core.Agent;
import org.irpft.core.CandidateDistance;
import org.irpft.core.LeafValue;
import org.irpft.core.Likelihood;
import org.irpft.core.Models;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.Arrival;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.internal.search.Search;
import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.DecisionNode;
import org.irpft.core.mis.IncrementalMis;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.TreeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubtreeReuseTest {
    private final UniformRandomProvider random = Streams.of(1);
    private final Pomdp<Double, Double, Double> problem =
            Models.walk().reward((x, step, next) -> x - Math.abs(next - 3)).build();
    private final Objective<Double, Double, Double> walk = Objective.of(problem);
    private final Belief<Double> start = Belief.of(List.of(-0.5, 0.0, 0.5));

    private TreeSearch<Double, Double, Double> irPft() {
        return TreeSearch.irPft(walk).particles(3).depth(4).minVisits(2).simulations(600);
    }

    private static <S, A, O> DecisionNode<A, ReusableNode<S, A, O>> root(Planner<S, A> planner) {
        @SuppressWarnings("unchecked")
        Search<S, A, ReusableNode<S, A, O>> search = (Search<S, A, ReusableNode<S, A, O>>) planner;
        return search.root();
    }

    private Decision<Double> secondDecision(TreeSearch<Double, Double, Double> search) {
        return secondDecision(search, random, random);
    }

    private Decision<Double> secondDecision(
            TreeSearch<Double, Double, Double> search,
            UniformRandomProvider firstStep,
            UniformRandomProvider secondStep) {
        Planner<Double, Double> planner = search.build();
        planner.advance(planner.plan(start, Deadline.none(), firstStep).action());
        return planner.plan(start, Deadline.none(), secondStep);
    }

    /** For comparing two searches, which must meet the same draws. */
    private Decision<Double> secondDecisionOnFixedStreams(TreeSearch<Double, Double, Double> search) {
        return secondDecision(search, Streams.of(1), Streams.of(2));
    }

    @Test
    void withNoCandidatesItMakesExactlyTheDecisionsOfPftDpw() {
        Function<TreeSearch<Double, Double, Double>, List<Object>> episode = search -> {
            Agent<Double, Double, Double> agent = Agent.builder(
                            walk, search.particles(3).depth(4).simulations(200).build())
                    .particles(30)
                    .build();
            return IntStream.range(0, 5)
                    .<Object>mapToObj(step -> {
                        Decision<Double> decision = agent.plan();
                        agent.update(decision.action(), (double) step);
                        return List.of(
                                decision.action(),
                                decision.values(),
                                decision.beliefUpdates(),
                                decision.reusedWeights());
                    })
                    .toList();
        };
        assertThat(episode.apply(TreeSearch.irPft(walk).minVisits(Integer.MAX_VALUE)))
                .isEqualTo(episode.apply(TreeSearch.pftDpw(walk)));
    }

    /** The counter makes every trajectory's return known, so each Q in the tree can be checked. */
    @ParameterizedTest
    @CsvSource({
        "5, 4, ROLLOUT",
        "5, 5, ROLLOUT",
        "5, 9, ROLLOUT",
        "2, 6, ROLLOUT",
        "5, 7, STATE_ROLLOUT",
        "5, 7, MEMORY"
    })
    void filledTrajectoriesReachTheNewHorizon(int firstDepth, int secondDepth, LeafValue leaf) {
        Planner<Integer, Integer> planner = TreeSearch.irPft(
                        Objective.of(Models.counter().build()))
                .particles(2)
                .minVisits(1)
                .leaf(leaf)
                .depth(step -> step == 0 ? firstDepth : secondDepth)
                .simulations(300)
                .build();
        planner.advance(planner.plan(Belief.certain(0), Deadline.none(), random).action());
        assertThat(planner.plan(Belief.certain(1), Deadline.none(), random).reusedSimulations())
                .isPositive();
        expectCounterValues(root(planner), 1, secondDepth);
    }

    private static void expectCounterValues(
            DecisionNode<Integer, ReusableNode<Integer, Integer, Object>> node, int count, int remaining) {
        for (ActionNode<Integer, ReusableNode<Integer, Integer, Object>> action : node.actions) {
            assertThat(action.value).isCloseTo(Models.counterReturn(count, remaining), within(1e-9));
            action.children.forEach(child -> expectCounterValues(child, count + 1, remaining - 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void afterFillingEveryQIsItsTrajectoriesMeanWithinCorollary1(int extraSteps) {
        Planner<Double, Double> planner = irPft().build();
        planner.plan(start, Deadline.none(), random);
        ReusableNode<Double, Double, Object> top = SubtreeReuseTest.<Double, Double, Object>root(planner)
                .actions
                .get(0)
                .children
                .get(0);
        BeliefModel<Double, Double, Double> model = new BeliefModel<>(walk);
        HorizonFiller.fill(top, extraSteps, Leaf.rollout(Policies.rollout(problem)), Backup.mean(), model, random);
        assertThat(returnsThrough(top, 3 + extraSteps))
                .hasSize((int) top.visits)
                .hasSizeGreaterThan(3);
        assertThat(model.updates()).isBetween((long) extraSteps, top.visits * extraSteps);
    }

    /** Lists the returns one trajectory at a time, and checks each Q on the way. */
    private static List<Double> returnsThrough(ReusableNode<Double, Double, Object> node, int remaining) {
        assertThat(node.tail.steps()).isEqualTo(remaining);
        List<Double> futures =
                new ArrayList<>(Collections.nCopies((int) (node.visits - node.selections), node.tail.value()));
        for (ActionNode<Double, ReusableNode<Double, Double, Object>> action : node.actions) {
            List<Double> returns = action.children.stream()
                    .flatMap(child -> returnsThrough(child, remaining - 1).stream())
                    .toList();
            assertThat(action.value)
                    .isCloseTo(returns.stream().mapToDouble(x -> x).average().orElseThrow(), within(1e-9));
            futures.addAll(returns);
        }
        return futures.stream().map(future -> node.reward + 0.9 * future).toList();
    }

    @ParameterizedTest
    @CsvSource({"ORDERED, true, 0, 0.4", "ORDERED, false, 1e-9, 0.4", "MIXTURE, true, 0, 0.4", "ORDERED, true, 0, 0.6"})
    void theRootsValueIsTheBalanceHeuristicOverAllSources(
            Likelihood likelihood, boolean normalise, double leastRatio, double alpha) {
        Planner<Double, Double> planner = irPft().likelihood(likelihood)
                .normalise(normalise)
                .minLikelihoodRatio(leastRatio)
                .observationWidening(alpha > 0.5 ? 1 : 2, alpha)
                .simulations(alpha > 0.5 ? 3000 : 600)
                .exploration(100)
                .build();
        Double executed = planner.plan(start, Deadline.none(), random).action();
        Map<Object, ToDoubleFunction<List<Double>>> sources = new HashMap<>();
        Map<Object, Long> inherited = new HashMap<>();
        for (ReusableNode<Double, Double, Object> posterior :
                SubtreeReuseTest.<Double, Double, Object>root(planner).find(executed).children) {
            posterior.actions.forEach(action -> action.children.forEach(child -> {
                sources.put(child, density(likelihood, posterior, action.action));
                inherited.put(child, child.visits);
            }));
        }
        planner.advance(executed);
        Decision<Double> decision = planner.plan(Belief.of(List.of(0.5, 1.0, 1.5, 0.7, 1.2)), Deadline.none(), random);
        DecisionNode<Double, ReusableNode<Double, Double, Object>> root = root(planner);

        List<Double> reusedWeights = new ArrayList<>();
        for (ActionNode<Double, ReusableNode<Double, Double, Object>> action : root.actions) {
            Map<List<Double>, List<Double>> draws = action.children.stream()
                    .collect(Collectors.toMap(child -> child.arrival.propagated(), child -> child.prior.toList()));
            ToDoubleFunction<List<Double>> target = propagated ->
                    likelihood.logDensity(Models.motion(1), draws.get(propagated), action.action, propagated);
            IncrementalMis<List<Double>> value = new IncrementalMis<>(target);
            IncrementalMis<List<Double>> share = new IncrementalMis<>(target);
            for (ReusableNode<Double, Double, Object> child : action.children) {
                List<List<Double>> copies = Collections.nCopies((int) child.visits, child.arrival.propagated());
                value.addBatch(
                        sources.getOrDefault(child, target),
                        copies,
                        x -> child.sumOfReturns(0.9) / (double) child.visits);
                share.addBatch(sources.getOrDefault(child, target), copies, x -> sources.containsKey(child) ? 1 : 0);
                if (likelihood == Likelihood.ORDERED) {
                    assertThat(child.reward).isCloseTo(rewardFrom(child.prior.toList(), child.arrival), within(1e-9));
                }
            }
            assertThat(action.value)
                    .isCloseTo(normalise ? value.selfNormalised().orElseThrow() : value.estimate(), within(1e-9));
            assertThat(sources).doesNotContainKey(action.children.get(0));
            long grafts = action.children.stream().filter(sources::containsKey).count();
            assertThat(grafts).isBetween(1L, action.children.size() / 2 + 1L);
            reusedWeights.add(share.selfNormalised().orElseThrow());
        }
        List<Long> grafted = root.actions.stream()
                .flatMap(action -> action.children.stream())
                .map(inherited::get)
                .filter(Objects::nonNull)
                .toList();
        assertThat(root.actions.stream().flatMap(action -> action.children.stream()))
                .doesNotHaveDuplicates();
        assertThat(grafted).allMatch(visits -> visits > 2);
        assertThat(decision.reusedSimulations())
                .isEqualTo(grafted.stream().mapToLong(visits -> visits).sum());
        assertThat(decision.simulations())
                .isEqualTo(root.actions.stream()
                        .flatMap(action -> action.children.stream())
                        .mapToLong(child -> child.visits)
                        .sum());
        assertThat(decision.reusedWeights().stream().mapToDouble(x -> x).toArray())
                .containsExactly(reusedWeights.stream().mapToDouble(x -> x).toArray(), within(1e-9));
        assertThat(((TreeView.Source) planner)
                        .tree(1).get(0).children().stream()
                                .filter(TreeView::reused)
                                .mapToDouble(TreeView::weight)
                                .sum())
                .isCloseTo(reusedWeights.get(0), within(1e-9));
    }

    private ToDoubleFunction<List<Double>> density(
            Likelihood likelihood, ReusableNode<Double, Double, Object> from, Double action) {
        return propagated ->
                likelihood.logDensity(Models.motion(1), ((Particles<Double>) from.belief).toList(), action, propagated);
    }

    private double rewardFrom(List<Double> prior, Arrival<Double, Object> arrival) {
        double[] weights = arrival.propagated().stream()
                .mapToDouble(x -> Math.exp(Normal.logDensity((Double) arrival.observation(), x, 1)))
                .toArray();
        return Belief.weighted(List.of(0, 1, 2), weights)
                .expectation(i ->
                        problem.reward(prior.get(i), 0.0, arrival.propagated().get(i)));
    }

    @Test
    void aGraftsFutureIsScaledByItsSurvivingWeight() {
        // Of the counts 1 and 11, the second ends at the next step, and each step pays 1.
        Planner<Integer, Integer> planner = TreeSearch.irPft(Objective.of(Models.counter()
                        .terminal(count -> count == 12)
                        .reward((count, action, next) -> 1)
                        .build()))
                .particles(2)
                .depth(4)
                .minVisits(1)
                .simulations(300)
                .build();
        planner.advance(
                planner.plan(Belief.of(List.of(0, 10)), Deadline.none(), random).action());
        Decision<Integer> decision = planner.plan(Belief.of(List.of(1, 11)), Deadline.none(), random);
        assertThat(decision.reusedSimulations()).isPositive();
        assertThat(decision.values().get(0).value()).isCloseTo(1 + 0.5 * (0.5 + 0.25 + 0.125), within(1e-9));
    }

    @Test
    void withCandidatesToSpareHalfOfTheChildrenAreGrafts() {
        Planner<Double, Double> planner = TreeSearch.irPft(
                        Objective.of(Models.walk().actions(List.of(0.0)).build()))
                .particles(3)
                .depth(4)
                .minVisits(0)
                .observationWidening(6, 0)
                .simulations(500)
                .build();
        planner.advance(planner.plan(start, Deadline.none(), random).action());
        planner.plan(start, Deadline.none(), random);
        assertThat(((TreeView.Source) planner).tree(1).get(0).children())
                .extracting(TreeView::reused)
                .containsExactly(false, true, true, false, true, false, true);
    }

    @Test
    void withoutFreshFirstAGraftMayStandAloneHoweverUnlikelyItIs() {
        Planner<Double, Double> planner = TreeSearch.irPft(Objective.of(Models.walk()
                        .actions(List.of(0.0))
                        .reward((x, step, next) -> 1)
                        .build()))
                .particles(3)
                .depth(3)
                .minVisits(0)
                .observationWidening(0.5, 0)
                .freshFirst(false)
                .simulations(50)
                .build();
        planner.advance(planner.plan(start, Deadline.none(), random).action());
        Decision<Double> decision = planner.plan(Belief.certain(1000.0), Deadline.none(), random);
        assertThat(decision.reusedWeights()).containsExactly(1.0);
        assertThat(decision.values().get(0).value()).isCloseTo(2.71, within(1e-9));
    }

    @Test
    void aConstantAddedToTheRewardsDoesNotChangeThePlan() {
        Function<Double, List<Long>> visits = constant -> {
            TreeSearch<Double, Double, Double> search = TreeSearch.irPft(Objective.of(Models.walk()
                            .reward((x, step, next) -> next + constant)
                            .build()))
                    .particles(3)
                    .depth(4)
                    .minVisits(2);
            return secondDecisionOnFixedStreams(search).values().stream()
                    .map(Decision.ActionValue::visits)
                    .toList();
        };
        assertThat(visits.apply(64.0)).isEqualTo(visits.apply(0.0));
    }

    @Test
    void candidatesAreRefusedForALongerHorizonAnInfiniteDistanceOrALowRatio() {
        assertThat(secondDecision(irPft().depth(step -> step == 0 ? 5 : 3)).reusedSimulations())
                .isZero();
        assertThat(secondDecision(irPft().distance((belief, action, unused) -> candidate -> Double.POSITIVE_INFINITY))
                        .reusedSimulations())
                .isZero();
        assertThat(secondDecision(irPft().minLikelihoodRatio(1e30)).reusedSimulations())
                .isZero();
        assertThat(secondDecision(irPft().minLikelihoodRatio(1)).reusedWeights())
                .isNotEmpty()
                .allMatch(weight -> weight > 0.05);
        assertThat(secondDecision(irPft().distance(CandidateDistance.byLikelihood(problem, Likelihood.ORDERED)))
                        .reusedSimulations())
                .isPositive();
    }

    @Test
    void thePoolForgetsAfterItsSteps() {
        Function<Integer, Long> reusedAfterASkippedStep = steps -> {
            Planner<Double, Double> planner =
                    irPft().poolSteps(steps).depth(step -> step == 1 ? 1 : 4).build();
            planner.advance(planner.plan(start, Deadline.none(), random).action());
            planner.advance(planner.plan(start, Deadline.none(), random).action());
            return planner.plan(start, Deadline.none(), random).reusedSimulations();
        };
        assertThat(reusedAfterASkippedStep.apply(1)).isZero();
        assertThat(reusedAfterASkippedStep.apply(2)).isPositive();
    }

    @Test
    void aGraftNeedsTheSensorThatItWasMadeWith() {
        Pomdp<Double, Double, Double> sensors = Models.walk()
                .actions(List.of(0.0, 1.0))
                .observe((step, x, unused) -> Normal.sample(x, 1 + step, unused))
                .logObservationDensity((step, x, seen) -> Normal.logDensity(seen, x, 1 + step))
                .build();
        BeliefModel<Double, Double, Double> model = new BeliefModel<>(Objective.of(sensors));
        Particles<Double> belief = Particles.of(List.of(0.0, 1.0));
        double reward = model.step(belief, 0.0, Likelihood.ORDERED, random).reward();
        Arrival<Double, Double> arrival = model.lastArrival();
        assertThat(model.rescore(belief, 0.0, Likelihood.ORDERED, arrival, 0)).hasValue(reward);
        assertThat(model.rescore(belief, 1.0, Likelihood.ORDERED, arrival, 0)).isEmpty();
    }

    @Test
    void theDefaultDistanceIsBetweenMeans() {
        Function<TreeSearch<Double, Double, Double>, List<Double>> weights =
                search -> secondDecisionOnFixedStreams(search).reusedWeights();
        assertThat(weights.apply(irPft()))
                .isEqualTo(weights.apply(irPft().distance(CandidateDistance.betweenMeans(problem))))
                .isNotEqualTo(
                        weights.apply(irPft().distance(CandidateDistance.byLikelihood(problem, Likelihood.ORDERED))));
        assertThat(CandidateDistance.betweenMeans(problem)
                        .from(Belief.weighted(List.of(0.0, 4.0), 3, 1), 1.0, random)
                        .applyAsDouble(Belief.of(List.of(4.0, 6.0))))
                .isEqualTo(9);
        assertThat(CandidateDistance.betweenMeans(Models.counter().build())
                        .from(Belief.certain(1), 0, random)
                        .applyAsDouble(Belief.certain(5)))
                .isEqualTo(9);
    }

    @Test
    void aGraftOfNoWeightPassesForKnowledgeUnlessVisitsAreCountedByWeight() {
        for (boolean byWeight : new boolean[] {false, true}) {
            AtomicLong seen = new AtomicLong();
            Planner<Double, Double> planner = TreeSearch.irPft(
                            Objective.of(Models.walk().actions(List.of(0.0)).build()))
                    .particles(3)
                    .depth(3)
                    .minVisits(10)
                    .observationWidening(1, 0)
                    .effectiveVisits(byWeight)
                    .simulations(400)
                    .choice(() -> actions -> {
                        seen.set(actions.get(0).visits());
                        return 0;
                    })
                    .build();
            planner.advance(planner.plan(start, Deadline.none(), random).action());
            Decision<Double> decision = planner.plan(Belief.certain(1000.0), Deadline.none(), random);
            List<TreeView> children = ((TreeView.Source) planner).tree(1).get(0).children();
            assertThat(decision.reusedWeights()).containsExactly(0.0);
            assertThat(seen.get())
                    .isEqualTo(children.get(0).visits()
                            + (byWeight ? 0 : children.get(1).visits()));
        }
    }
}
