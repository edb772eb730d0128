package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.Agent;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of belief, as an experiment file chooses and combines them. */
class BeliefKindsTest {
    @TempDir
    Path folder;

    private Shell.Outcome study(String keys) {
        return new Shell(folder).study("{episodes: 2, steps: 3, search: {simulations: 30, depth: 3}, " + keys + "}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem: active-slam, planners: [policy, pft-dpw, ipft, belief-graph, pomcpow]",
                "problem: active-slam, filter: {type: rao-blackwell, particles: 30}, planners: [policy, {type: pft-dpw, belief: ekf}]",
                "problem: active-slam, planners: [{type: pft-dpw, belief: particles, reward: {estimator: kde}}]",
                "problem: {type: active-slam, landmarks: 50}, filter: ukf, planners: [policy]",
                "problem: unicycle, filter: {type: ukf, alpha: 0.5}, planners: [pft-dpw, belief-graph]",
                "problem: beacons-2d, filter: {particles: 500}, planners: [{type: ipft, belief: ekf}]",
                "problem: light-dark-2d, filter: ekf, planners: [{type: ir-pft, belief: particles, reward: {estimator: boers}}]",
                "problem: tiger, filter: exact, planners: [qmdp, despot, adaops, pomcp, belief-graph, {type: pft-dpw, merge-observations: true}]",
                "problem: rock-sample, planners: [{type: belief-graph, belief: exact}]",
                "problem: light-dark-1d, filter: exact, reward: {estimator: exact, entropy-weight: 1}, planners: [pft-dpw]",
                "problem: laser-tag, filter: exact, planners: [qmdp, pft-dpw]"
            })
    @Tag("long")
    void aCombinationThatCanWorkRunsAndResumes(String keys) {
        study(keys).succeeds();
        Shell.irpft("run", new Shell(folder).out()).exits(0, " 0 episodes to run");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem: light-dark-2d, filter: ekf, planners: [ir-pft]                                          | density of a propagated belief
            problem: light-dark-2d, planners: [{type: ir-pft, belief: ukf}]                                  | density of a propagated belief
            problem: light-dark-2d, filter: ekf, reward: {estimator: kde}, planners: [random]                | needs particles
            problem: light-dark-2d, filter: particles, reward: {estimator: exact}, planners: [random]        | no exact entropy
            problem: active-slam, planners: [{type: pft-dpw, belief: particles}]                             | no exact entropy
            problem: tiger, filter: ekf, planners: [random]                                                  | a Gaussian model
            problem: light-dark-2d, planners: [{type: belief-graph, belief: exact}]                          | a tabular model
            problem: light-dark-2d, reward: {entropy-axes: [x]}, planners: [random]                          | whole state
            problem: active-slam, reward: {entropy-axes: [map]}, planners: [random]                          | no axis is called 'map'
            problem: active-slam, filter: {type: ekf, rejuvenate: true}, planners: [random]                  | rejuvenate
            problem: unicycle, filter: {type: ukf, beta: 0}, planners: [random]                              | beta >= alpha^2
            """)
    void aCombinationThatCannotWorkIsRefusedWithTheReason(String keys, String reason) {
        study(keys).isRefused(reason);
        assertThat(new Shell(folder).out().resolve("episodes.csv")).doesNotExist();
    }

    @Test
    void aSearchSaysWhenItReplacesTheEstimator() {
        study("problem: light-dark-2d, planners: [{type: pft-dpw, belief: ekf}]")
                .exits(0, "plans with their exact entropy");
    }

    /** Without beacons the problem is linear, so the posterior variance is 1 / (1 / (0.5 + 0.2) + 1 / 0.3) on each axis. */
    @Test
    void theExactEntropyOfLightDarkIsTheKalmanClosedForm() {
        Agent<?, ?, ?> agent = Agents.fromYaml(
                "{problem: {type: light-dark-2d, beacons: [], start-variance: 0.5, sensor-variance: 0.15}, filter: ekf, planners: [random]}");
        assertThat(entropyAfterOneStep(agent)).isCloseTo(1.277229318144677, within(1e-12));
    }

    private static <S, A, O> double entropyAfterOneStep(Agent<S, A, O> agent) {
        A action = agent.plan().action();
        UniformRandomProvider random = Streams.of(1);
        agent.update(action, agent.problem().observe(action, agent.belief().sample(random), random));
        return agent.entropy().orElseThrow();
    }

    @Test
    void aBeliefRewardAndAnEstimatorAreShownNoParticleOfZeroWeight() {
        Pomdp<Integer, String, Boolean> parity = Pomdp.<Integer, String, Boolean>builder()
                .initialState(random -> random.nextInt(4))
                .actions(List.of("look"))
                .nextState((state, look, random) -> state)
                .observe((look, state, random) -> state % 2 == 0)
                .logObservationDensity((look, state, even) -> even == (state % 2 == 0) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((state, look, next) -> 0)
                .beliefReward(update -> IntStream.range(0, update.posterior().size())
                        .peek(i -> assertThat(update.propagated().state(i))
                                .isEqualTo(update.posterior().state(i)))
                        .mapToDouble(i -> update.logLikelihood(i)
                                - update.posterior().weight(i)
                                        * Math.log(update.posterior().weight(i)))
                        .sum())
                .discount(0.9)
                .build();
        Objective<Integer, String, Boolean> objective = Objective.of(parity)
                .withEstimator(problem -> update -> Math.log(update.posterior().size()));
        ParticleFilter<Integer, String, Boolean> filter = ParticleFilter.startingAt(
                Belief.of(List.of(0, 1, 2, 3)), objective, 4, OnDepletion.FAIL, Streams.of(1));
        assertThat(filter.update("look", false)).isCloseTo(Math.log(2), within(1e-12));
        assertThat(filter.entropy().orElseThrow()).isCloseTo(Math.log(2), within(1e-12));
    }
}
