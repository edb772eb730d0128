package org.irpft.tutorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Gaussian;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.check.ModelCheck;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TutorialTest {
    private static final Path SOURCES = Path.of("src/test/java/org/irpft/tutorial");

    private final Ferry.Provider provider = new Ferry.Provider();
    private final Pomdp<Ferry.Position, Double, Double> ferry = provider.create(provider.defaults());

    @Test
    void bothModelsAreShortAndSound() throws IOException {
        assertThat(Files.readAllLines(SOURCES.resolve("Tiger.java"))).hasSizeLessThanOrEqualTo(40);
        assertThat(Files.readAllLines(SOURCES.resolve("Ferry.java"))).hasSizeLessThanOrEqualTo(60);
        ModelCheck.run(Tiger.MODEL).assertPassed();
        assertThat(ModelCheck.run(ferry))
                .asString()
                .contains("boers, gaussian-fit, kde", "ir-pft", "memory")
                .doesNotContain("FAIL", "skip", "pair by pair");
    }

    @Test
    void theProblemEstimatorAndPlannerRunTogetherAndBeatTheRandomPlanner(@TempDir Path folder) {
        Shell shell = new Shell(folder);
        shell.study(
                        "{problem: ferry, episodes: 10, steps: 8, reward: {estimator: gaussian-fit}, planners: [random, {type: greedy, tries: 30}]}")
                .succeeds();
        assertThat(shell.mean("greedy", Row::discountedReturn))
                .isGreaterThan(shell.mean("random", Row::discountedReturn) + 10);
    }

    @Test
    void theEstimatorMeetsTheEntropyOfAPredictedGaussian() {
        Pomdp<Ferry.Position, Double, Double> blind = provider.create(new Ferry.Parameters(0, 1e6));
        GaussianFit fit = new GaussianFit();
        Objective<Ferry.Position, Double, Double> plain = Objective.of(blind);
        ToDoubleFunction<Objective<Ferry.Position, Double, Double>> reward =
                objective -> ParticleFilter.of(objective, 20_000, OnDepletion.FAIL, Streams.of(1))
                        .update(0.0, 0.0);
        assertThat(reward.applyAsDouble(plain)
                        - reward.applyAsDouble(plain.withEstimator(problem -> fit.create(fit.defaults(), problem))
                                .withEntropyWeight(1)))
                .isCloseTo(Gaussian.diagonal(0.3, 0.05).entropy(), within(0.03));
    }

    @Test
    @Tag("long")
    void theGaussianExampleAgreesWithItsSamplers() {
        assertThat(ModelCheck.run(Tracker.MODEL))
                .asString()
                .contains("ok    the Gaussian model agrees")
                .doesNotContain("FAIL");
    }

    @Test
    @Tag("long")
    void theOwnFilterGivesTheRewardOfAKalmanFilter(@TempDir Path folder) {
        Shell shell = new Shell(folder);
        shell.study(
                        "{problem: light-dark-2d, episodes: 20, steps: 4, filter: {type: thrifty, particles: 300}, planners: [random]}")
                .succeeds();
        Shell builtIn = new Shell(folder.resolve("built-in"));
        builtIn.study("{problem: light-dark-2d, episodes: 20, steps: 4, filter: {type: ekf}, planners: [random]}")
                .succeeds();
        assertThat(shell.mean("random", Row::accumulatedReward))
                .isCloseTo(builtIn.mean("random", Row::accumulatedReward), within(3.0));
    }

    @Test
    void theControlLoopTracksAWorldOfItsOwn() {
        UniformRandomProvider random = Streams.of(1);
        AtomicReference<Ferry.Position> boat = new AtomicReference<>(new Ferry.Position(0, 0));
        List<String> log = new ArrayList<>();
        double[] believed = ControlLoop.steer(
                ferry,
                heading ->
                        ferry.observe(heading, boat.updateAndGet(at -> ferry.nextState(at, heading, random)), random),
                log::add);
        assertThat(log).hasSize(10).allMatch(line -> line.contains("visits="));
        assertThat(Math.hypot(believed[0] - 3, believed[1] - 3))
                .isCloseTo(boat.get().distanceTo(3, 3), within(1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "own-problem, Tiger",
        "own-problem, Ferry",
        "own-problem, Corridor",
        "own-problem, Tide",
        "own-problem, Drift",
        "own-estimator, GaussianFit",
        "own-planner, Greedy",
        "own-part, VarianceBound",
        "own-part, MeanAndSpread",
        "own-filter, ThriftyFilter",
        "beliefs, Tracker",
        "embedding, ControlLoop"
    })
    void theDocsShowTheCodeThatIsCompiled(String page, String type) throws IOException {
        String source = Files.readString(SOURCES.resolve(type + ".java"));
        assertThat(Files.readString(Path.of("../docs", page + ".md")))
                .contains(source.substring(source.indexOf("import ")));
    }

    @Test
    void theTwoPartsAreShortAndGoFromThePageToAPairedComparison(@TempDir Path folder) throws IOException {
        for (String part : List.of("VarianceBound", "MeanAndSpread")) {
            assertThat(Files.readAllLines(SOURCES.resolve(part + ".java")).stream()
                            .dropWhile(line -> !line.startsWith("public")))
                    .hasSizeLessThan(25);
        }
        String page = Files.readString(Path.of("../docs/own-part.md"));
        Shell shell = new Shell(folder);
        assertThat(shell.study(
                                page.replaceFirst("(?s).*?```yaml(.*?)```.*", "$1"),
                                "--set",
                                "episodes=3",
                                "--set",
                                "steps=4")
                        .succeeds()
                        .out())
                .contains("vs baseline");
        assertThat(Stream.of("ir-pft", "own selection", "own distance")
                        .map(planner -> shell.mean(planner, Row::accumulatedReward)))
                .doesNotHaveDuplicates();
        assertThat(new ResultsFolder(shell.out()).manifest().variants())
                .allSatisfy(variant -> assertThat(variant.settings()).containsEntry("planner.action-widening.k", "2"));
    }
}
