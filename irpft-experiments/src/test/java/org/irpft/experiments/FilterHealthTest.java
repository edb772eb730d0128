package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.Agent;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.episode.Metrics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Particles that fail are reported, with what would help; healthy ones are not. */
class FilterHealthTest {
    private static final String COLLAPSE = "one particle took nearly all the weight";
    private static final String SAMENESS = "different value(s)";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"coin", "sharp"})
    void collapseIsCountedAndWarnedOfByRunAndCheck(String model) {
        Shell shell = new Shell(folder);
        shell.study("{problem: {type: awkward, model: " + model
                        + "}, episodes: 3, steps: 5, search: {simulations: 50}, planners: [pft-dpw]}")
                .exits(
                        0,
                        COLLAPSE,
                        "the search's updates",
                        "Raise search.particles",
                        "Raise filter.particles",
                        "weight degeneracy");
        assertThat(shell.mean("pft-dpw", row -> row.metrics().get(Metrics.SEARCH_EFFECTIVE_PARTICLES)))
                .isBetween(1.0, 1.1);
        assertThat(shell.mean("pft-dpw", row -> row.metrics().get(Metrics.FILTER_COLLAPSED)))
                .isGreaterThan(0.8);
        assertThat(shell.read("out/report.html")).contains(COLLAPSE);
        assertThat(Shell.irpft("check", "awkward", "--set", "model=" + model)
                        .succeeds()
                        .out())
                .contains("warn  " + COLLAPSE);
    }

    @Test
    void effectiveParticlesMeetTheirClosedForm() {
        // A prior N(0, 1), and a reading of 0 with unit noise: (E w)² / E w² = √3 / 2.
        ParticleFilter<double[], Integer, double[]> filter = ParticleFilter.of(
                Objective.of(LinearGaussian.of(1, 0, 1).build()), 50_000, OnDepletion.FAIL, Streams.of(1));
        filter.update(0, new double[1]);
        assertThat(filter.health().effectiveParticles() / 50_000).isCloseTo(Math.sqrt(3) / 2, within(0.005));
        assertThat(filter.warnings()).isEmpty();
    }

    @Test
    void anAgentWarnsOfItsSearch() {
        Objective<double[], Integer, double[]> objective =
                Objective.of(new Awkward().create(new Awkward.Parameters(Awkward.Case.SHARP)));
        Agent<double[], Integer, double[]> agent = Agent.builder(
                        objective, TreeSearch.pftDpw(objective).simulations(20).build())
                .build();
        agent.plan();
        assertThat(agent.warnings()).singleElement().asString().contains(COLLAPSE);
    }

    @Test
    void constantsThatDwindleAreReportedUnlessTheyAreRejuvenated() {
        String study =
                "{problem: {type: awkward, model: constants}, episodes: 5, filter: {particles: 1000}, planners: [random]}";
        new Shell(folder.resolve("plain")).study(study).exits(0, SAMENESS, "filter.rejuvenate");
        assertThat(new Shell(folder.resolve("spread"))
                        .study(study, "--set", "filter.rejuvenate=true")
                        .succeeds()
                        .err())
                .doesNotContain(SAMENESS);
        assertThat(Shell.irpft("check", "awkward", "--set", "model=constants")
                        .succeeds()
                        .out())
                .contains(SAMENESS);
        new Shell(folder)
                .study("{problem: tiger, filter: {rejuvenate: true}, planners: [random]}")
                .isRefused("Pomdp.rejuvenation()");
    }

    @Test
    void rejuvenatedConstantsHaveTheExactPosterior() {
        Pomdp<double[], Integer, double[]> problem =
                new Awkward().create(new Awkward.Parameters(Awkward.Case.CONSTANTS));
        DoubleSummaryStatistics deviations = new DoubleSummaryStatistics();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int run = 0; run < 10; run++) {
            UniformRandomProvider random = Streams.of(run);
            double[] truth = problem.initialState(random);
            ParticleFilter<double[], Integer, double[]> filter = ParticleFilter.of(
                            Objective.of(problem), 1000, OnDepletion.FAIL, random)
                    .rejuvenating();
            double sum = 0;
            for (int step = 0; step < 100; step++) {
                double[] seen = problem.observe(0, truth, random);
                sum += seen[0];
                filter.update(0, seen);
            }
            double mean = filter.belief().expectation(state -> state[0]);
            deviations.accept(Math.sqrt(filter.belief().expectation(state -> Math.pow(state[0] - mean, 2))));
            errors.accept(Math.abs(mean - sum / 101));
        }
        assertThat(deviations.getAverage()).isCloseTo(0.0995, within(0.01));
        assertThat(errors.getAverage()).isLessThan(0.04);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 150})
    void recoveryKeepsToStatesThatTheActionsCanReach(int lostAt) {
        // A hidden place, seen exactly, and a step counter.
        Pomdp<List<Integer>, Integer, Integer> problem = Pomdp.<List<Integer>, Integer, Integer>builder()
                .initialState(random -> List.of(random.nextInt(3), 0))
                .nextState((state, action, random) -> List.of(state.get(0), state.get(1) + action))
                .observe((action, state, random) -> state.get(0))
                .logObservationDensity(
                        (action, state, seen) -> state.get(0).equals(seen) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((state, action, next) -> 0)
                .actions(List.of(1))
                .discount(1)
                .build();
        ParticleFilter<List<Integer>, Integer, Integer> filter =
                ParticleFilter.of(Objective.of(problem), 50, OnDepletion.RECOVER, Streams.of(1));
        IntStream.range(1, lostAt).forEach(step -> filter.update(1, 0));
        for (int place = 1; place <= 2; place++) {
            filter.update(1, place);
            assertThat(IntStream.range(0, filter.belief().size()).mapToObj(filter.belief()::state))
                    .containsOnly(List.of(place, lostAt + place - 1));
        }
        assertThat(filter.depletions()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "tiger", "light-dark-1d", "unicycle"})
    @Tag("long")
    void aHealthyStudyGetsNoWarning(String study) {
        assertThat(Shell.irpft(
                                "run",
                                study,
                                "--set",
                                "episodes=8",
                                "--set",
                                "steps=8",
                                "--set",
                                "planners=[pft-dpw]",
                                "--set",
                                "search.simulations=100",
                                "--out",
                                folder)
                        .succeeds()
                        .err())
                .doesNotContain("irpft:");
    }
}
