package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.spi.Score;
import org.irpft.core.Likelihood;
import org.irpft.core.check.CheckReport;
import org.irpft.core.check.ModelCheck;
import org.irpft.core.experience.Estimate;
import org.irpft.core.experience.Experience;
import org.irpft.core.experience.Support;
import org.irpft.core.experience.Trajectory;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.report.Interval;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.problems.tiger.Tiger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings and models that would give a misleading figure are named, or mended. */
class SilentMistakesTest {
    @TempDir
    Path folder;

    @Test
    void reuseThatNeverHappensIsSaidWithTheKeyToChange() {
        Shell.Outcome outcome = new Shell(folder)
                .study(
                        "{problem: light-dark-2d, episodes: 2, steps: 3, search: {simulations: 200}, planners: [pft-dpw, ir-pft]}")
                .exits(0, "ir-pft: nothing was reused", "lower min-visits");
        assertThat(outcome.out()).contains("reused weight", "nothing");
    }

    @Test
    @Tag("long")
    void reuseLosesNothingOnTheCryingBaby() {
        Shell shell = new Shell(folder);
        shell.study(
                        "{problem: crying-baby, episodes: 60, steps: 15, filter: {particles: 500}, search: {particles: 50, simulations: 200, depth: 6, min-visits: 2}, planners: [pft-dpw, ir-pft]}")
                .succeeds();
        Results results = new ResultsFolder(shell.out()).read();
        Interval gain = Interval.ofMean(results.of(1).values().stream()
                .mapToDouble(row -> row.discountedReturn()
                        - results.of(0).get(row.episode()).discountedReturn())
                .toArray());
        assertThat(shell.mean("ir-pft", row -> (double) row.reusedSimulations()))
                .isPositive();
        assertThat(gain.mean() + gain.halfWidth()).isPositive();
    }

    @Test
    void keysOfSearchThatMissAPlannerAreNamed() {
        String err = new Shell(folder)
                .study(
                        "{problem: ferry, episodes: 1, steps: 1, search: {particles: 9, simulations: 9, action-widening: {k: 1, alpha: 0.1}}, planners: [pft-dpw, greedy]}")
                .exits(
                        0,
                        "do not reach greedy, which has no such keys: simulations, action-widening\n"
                                .replace("\n", System.lineSeparator()))
                .err();
        assertThat(err).doesNotContain("reach pft-dpw");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problem: ferry | DISCOUNTED_RETURN",
                "problem: ferry, reward: {estimator: kde} | DISCOUNTED_RETURN",
                "problem: ferry, reward: {estimator: kde, entropy-weight: 1} | ACCUMULATED_REWARD",
                "problem: ferry, reward: {estimator: kde}, sweep: {reward.information-gain: [0, 1]} | ACCUMULATED_REWARD",
                "problem: ferry, reward: {estimator: kde, entropy-weight: 1}, score: discounted-return | DISCOUNTED_RETURN"
            })
    void theScoreIsTheObjective(String keys, Score expected) {
        assertThat(Shell.resolve("{planners: [random], " + keys + "}").variants())
                .allSatisfy(variant ->
                        assertThat(variant.scoring().score().builtIn()).contains(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiger", "light-dark-1d", "continuous-light-dark", "vdp-tag"})
    void checkListsExactlyThePlannersThatRunAccepts(String problem) {
        String listed = Shell.irpft("check", problem)
                .succeeds()
                .out()
                .lines()
                .filter(line -> line.startsWith("Planners it can use"))
                .findFirst()
                .orElseThrow();
        List<String> accepted = new Catalog(List.of())
                .planners().names().stream()
                        .filter(planner -> {
                            try {
                                return new Wiring()
                                                .wire(Shell.resolve("{problem: " + problem + ", planners: [" + planner
                                                                + "]}")
                                                        .variants()
                                                        .get(0))
                                        != null;
                            } catch (InputException refused) {
                                return false;
                            }
                        })
                        .toList();
        assertThat(listed).endsWith(" " + String.join(", ", accepted));
    }

    @Test
    void legalityThatReadsOneParticleFailsTheCheck() {
        Function<Predicate<Belief<Double>>, CheckReport> check = mayGoLeft -> ModelCheck.run(Line.walk()
                .actions(ActionSpace.<Double, Double>legal(
                        belief -> mayGoLeft.test(belief) ? List.of(-1.0, 1.0) : List.of(1.0)))
                .build());
        assertThat(check.apply(belief -> belief.state(0) > 0))
                .asString()
                .contains("FAIL  actions are legal", "the rule must read them all");
        assertThat(check.apply(belief -> belief.expectation(x -> x > 0 ? 0 : 1) == 0)
                        .passed())
                .isTrue();
        assertThat(check.apply(belief -> belief.expectation(x -> x) > 0).passed())
                .isTrue();
    }

    @Test
    void supportOnDiscreteStatesGrowsWithTheData() {
        Objective<Tiger.Side, Tiger.Action, Tiger.Side> tiger = Objective.of(new Tiger());
        List<Tiger.Side> start = List.of(Tiger.Side.LEFT);
        Experience<Tiger.Side, Tiger.Action, Tiger.Side> experience = new Experience<>(tiger, Likelihood.ORDERED, 2);
        UniformRandomProvider random = Streams.of(1);
        for (int size : new int[] {1000, 10_000}) {
            while (experience.size() < size) {
                experience.add(Trajectory.simulate(
                        tiger, (belief, unused) -> Tiger.Action.OPEN_LEFT, start, 2, Likelihood.ORDERED, random));
            }
            Estimate estimate =
                    experience.actionValue(start, Tiger.Action.OPEN_LEFT).estimate();
            assertThat(estimate.effectiveSampleSize()).isCloseTo(size, within(1e-6));
            assertThat(estimate.support()).isEqualTo(Support.GOOD);
            assertThat(estimate.value().orElseThrow()).isCloseTo(-100 - 0.95 * 45, within(4 * 53 / Math.sqrt(size)));
        }
    }
}
