package org.irpft.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.filters.RandomTables.STATES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.TabularModel;
import org.irpft.core.Agent;
import org.irpft.core.DepletionException;
import org.irpft.core.LeafValue;
import org.irpft.core.OnDepletion;
import org.irpft.core.TreeSearch;
import org.irpft.core.check.ModelCheck;
import org.irpft.core.parts.Backup;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactFilterTest {
    private static <S, A, O> Agent.Builder<S, A, O> agent(Objective<S, A, O> objective) {
        return Agent.builder(objective.withFilter(ExactFilter::new), (belief, deadline, random) -> {
            throw new AssertionError("the test chooses the actions");
        });
    }

    /** Sums the probability of every path of states, by the last two states of the path. */
    private static void addPaths(
            RandomTables tables, List<int[]> history, int step, int state, double probability, double[][] joint) {
        int action = history.get(step)[0];
        for (int next = 0; next < STATES && state < STATES - 1; next++) {
            double extended = probability
                    * tables.transitions[state][action][next]
                    * tables.sensor[action][next][history.get(step)[1]];
            if (step == history.size() - 1) {
                joint[state][next] += extended;
            } else {
                addPaths(tables, history, step + 1, next, extended, joint);
            }
        }
    }

    private static double entropy(double... weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .filter(weight -> weight > 0)
                .map(weight -> -weight / total * Math.log(weight / total))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void beliefsRewardsAndEntropiesEqualSumsOverAllPaths(boolean hasDensity) {
        int compared = 0;
        for (long seed = 0; seed < 40; seed++) {
            RandomTables tables = new RandomTables(seed);
            Pomdp<Integer, Integer, Integer> problem =
                    hasDensity ? tables.problem() : tables.builder().build();
            Objective<Integer, Integer, Integer> objective =
                    Objective.of(problem).withEstimator(unused -> Beliefs.exactEntropyEstimator());
            Agent<Integer, Integer, Integer> agent = agent(
                            objective.withEntropyWeight(2).withEntropyAxes(List.of("par*")))
                    .build();
            UniformRandomProvider random = new SplitMix64(seed);
            List<int[]> history = new ArrayList<>();
            for (int state = problem.initialState(random); history.size() < 5; compared++) {
                int action = random.nextInt(RandomTables.ACTIONS);
                state = problem.nextState(state, action, random);
                if (problem.isTerminal(state)) {
                    break;
                }
                int observation = problem.observe(action, state, random);
                history.add(new int[] {action, observation});
                double[][] joint = new double[STATES][STATES];
                for (int first = 0; first < STATES; first++) {
                    addPaths(tables, history, 0, first, tables.start[first], joint);
                }
                double[] arrivals = new double[STATES];
                double rewards = 0;
                for (int from = 0; from < STATES; from++) {
                    for (int to = 0; to < STATES; to++) {
                        arrivals[to] += joint[from][to];
                        rewards += joint[from][to] * tables.rewards[from][action][to];
                    }
                }
                double total = Arrays.stream(arrivals).sum();
                double parity = entropy(arrivals[0] + arrivals[2] + arrivals[4], arrivals[1] + arrivals[3]);

                assertThat(agent.update(action, observation)).isCloseTo(rewards / total - 2 * parity, within(1e-12));
                Belief<Integer> belief = agent.belief();
                assertThat(belief.exactEntropy().orElseThrow())
                        .isCloseTo(entropy(Arrays.copyOf(arrivals, STATES - 1)), within(1e-12));
                for (int entry = 0; entry < belief.size(); entry++) {
                    assertThat(belief.weight(entry))
                            .isPositive()
                            .isCloseTo(arrivals[belief.state(entry)] / (total - arrivals[STATES - 1]), within(1e-12));
                }
            }
        }
        assertThat(compared).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aSearchOverExactBeliefsFindsTheExactActionValues(long seed) {
        RandomTables tables = new RandomTables(seed);
        Objective<Integer, Integer, Integer> objective =
                Objective.of(tables.problem()).withFilter(ExactFilter::new);
        Planner<Integer, Integer> planner = TreeSearch.pftDpw(objective)
                .mergeObservations(true)
                .particles(1)
                .depth(2)
                .leaf(LeafValue.ZERO)
                .backup(Backup::max)
                .exploration(300)
                .simulations(40_000)
                .build();
        assertThat(Agent.builder(objective, planner).build().plan().values())
                .hasSize(2)
                .allSatisfy(found -> assertThat(found.value())
                        .isCloseTo(tables.actionValue(tables.start, found.action(), 2), within(0.08)));
    }

    /** The state is a fixed digit from 0 to 2, and 2 is impossible at the start. The sensor is exact. */
    private static PomdpBuilder<Integer, String, Integer> fixedDigit() {
        Belief<Integer> start = Belief.of(List.of(0, 1));
        return Pomdp.<Integer, String, Integer>builder()
                .initialState(start::sample)
                .actions(List.of("look"))
                .nextState((digit, look, random) -> digit)
                .observe((look, digit, random) -> digit)
                .logObservationDensity((look, digit, seen) -> digit.equals(seen) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((digit, look, next) -> 0)
                .discount(0.9)
                .tabularModel(TabularModel.of(
                        List.of(0, 1, 2), List.of("look"), start, (digit, look) -> Belief.certain(digit)));
    }

    @Test
    void anImpossibleObservationIsCountedAndTheFilterRecovers() {
        Agent<Integer, String, Integer> agent =
                agent(Objective.of(fixedDigit().build())).build();
        agent.update("look", 0);
        agent.update("look", 1);
        assertThat(agent.belief().state(0)).as("a state that the start allows").isEqualTo(1);
        agent.update("look", 2);
        assertThat(agent.belief().state(0))
                .as("no state explains it, so it is ignored")
                .isEqualTo(1);
        assertThat(agent.depletions()).isEqualTo(2);

        Agent<Integer, String, Integer> helped = agent(Objective.of(fixedDigit()
                        .recovery((prior, look, seen, random) -> seen)
                        .build()))
                .build();
        helped.update("look", 2);
        assertThat(helped.belief().state(0)).isEqualTo(2);
    }

    @Test
    void anImpossibleObservationFailsOnRequestAndKeepsTheBelief() {
        Agent<Integer, String, Integer> agent = agent(Objective.of(fixedDigit().build()))
                .onDepletion(OnDepletion.FAIL)
                .build();
        assertThatThrownBy(() -> agent.update("look", 2))
                .isInstanceOf(DepletionException.class)
                .hasMessageContaining("step 1");
        assertThat(agent.belief().size()).isEqualTo(2);
    }

    @Test
    void aParticleSimulatorDoesNotResampleAnExactBeliefUnasked() {
        Pomdp<Integer, String, Integer> problem = fixedDigit().build();
        Belief<Integer> exact = agent(Objective.of(problem)).build().belief();
        assertThatThrownBy(() -> Simulator.of(Objective.of(problem)).step(exact, "look", new SplitMix64(1L)))
                .hasMessageContaining("Simulator.start");
    }

    @Test
    void aPlannerSeesEachObservation() {
        List<Object> seen = new ArrayList<>();
        Planner<Integer, String> planner = new Planner<>() {
            @Override
            public Decision<String> plan(Belief<Integer> belief, Deadline deadline, UniformRandomProvider random) {
                return Decision.of("look");
            }

            @Override
            public void advance(String action, Object observation) {
                seen.add(observation);
            }
        };
        Agent.builder(Objective.of(fixedDigit().build()), planner).build().update("look", 1);
        assertThat(seen).containsExactly(1);
    }

    @Test
    void checkFindsATableThatDisagreesWithTheSampler() {
        RandomTables tables = new RandomTables(4);
        ModelCheck.run(tables.problem()).assertPassed();
        assertThat(ModelCheck.run(tables.builder()
                                .initialState(random -> random.nextInt(2))
                                .build())
                        .toString())
                .contains("FAIL", "initial belief");
        assertThat(ModelCheck.run(tables.builder()
                                .nextState((s, a, random) -> random.nextDouble() < 0.2
                                        ? 0
                                        : tables.problem().nextState(s, a, random))
                                .build())
                        .toString())
                .contains("FAIL", "transition table");
        assertThat(ModelCheck.run(tables.builder()
                                .observe((a, s, random) -> random.nextDouble() < 0.2
                                        ? 0
                                        : tables.problem().observe(a, s, random))
                                .build())
                        .toString())
                .contains("FAIL", "observation table");
    }
}
