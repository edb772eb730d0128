package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Gaussian;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Streams;
import org.irpft.core.toolkit.Simulator;
import org.irpft.estimators.Boers;
import org.irpft.estimators.Kde;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The table of docs/estimators.md: the particles that each estimator needs on a linear-Gaussian model. */
@Tag("long")
class ParticlesByDimensionTest {
    private static final int[] PARTICLES = {5, 10, 20, 50, 100, 200, 500, 1000, 2000};
    private static final int EPISODES = 60;

    /** Against the Kalman filter, over the first step: a prior and a step of variance 1 each, and a sensor of 0.5. */
    private static double bias(int dimension, int particles, boolean kde) {
        Pomdp<double[], Integer, double[]> problem =
                LinearGaussian.of(dimension, 1, 0.5).build();
        Simulator<double[], Integer> simulator = Simulator.of(Objective.of(problem)
                .withEstimator(model -> kde ? new Kde<>(model) : new Boers<>(model))
                .withEntropyWeight(1));
        UniformRandomProvider random = Streams.of(1);
        return IntStream.range(0, EPISODES)
                        .mapToDouble(episode -> -simulator
                                .step(
                                        Belief.of(Stream.generate(() -> problem.initialState(random))
                                                .limit(particles)
                                                .toList()),
                                        0,
                                        random)
                                .reward())
                        .average()
                        .orElseThrow()
                - Gaussian.isotropic(dimension, 0.4).entropy();
    }

    private static String row(String name) {
        return IntStream.of(1, 2, 3, 4, 6)
                .mapToObj(dimension -> Arrays.stream(PARTICLES)
                        .filter(particles -> Math.abs(bias(dimension, particles, name.equals("kde"))) < 0.25)
                        .mapToObj(Integer::toString)
                        .findFirst()
                        .orElse("over 2000"))
                .collect(Collectors.joining(" | ", "| `" + name + "` | ", " |"));
    }

    @Test
    void theDocsGiveWhatIsMeasured() throws IOException {
        String rows = row("boers") + "\n" + row("kde");
        assertThat(Files.readString(Path.of("../docs/estimators.md"))
                        .lines()
                        .filter(line -> line.matches("\\| `(boers|kde)` \\| \\d.*"))
                        .collect(Collectors.joining("\n")))
                .isEqualTo(rows);
    }
}
