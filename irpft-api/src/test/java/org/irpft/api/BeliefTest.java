package org.irpft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeliefTest {
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @ParameterizedTest
    @ValueSource(doubles = {1e-320, 1, 8e307})
    void weightsKeepTheirProportionsAtAnyScale(double scale) {
        Belief<String> belief = Belief.weighted(List.of("a", "b", "c"), scale, 2 * scale, scale);
        assertThat(IntStream.range(0, 3).mapToDouble(belief::weight).toArray()).containsExactly(0.25, 0.5, 0.25);
    }

    @Test
    void drawsFollowTheWeightsAndSkipZeros() {
        Belief<Integer> belief = Belief.weighted(List.of(100, 0, 1, 100), 0, 3, 1, 0);
        assertThat(Stream.generate(() -> belief.sample(random))
                        .limit(20_000)
                        .mapToInt(x -> x)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.25, within(0.013));
    }

    @Test
    void meansIgnoreParticlesOfNoWeight() {
        Belief<Double> belief = Belief.weighted(List.of(1.0, 5.0, Double.NaN), 3, 1, 0);
        assertThat(belief.expectation(x -> x)).isEqualTo(2);
        assertThat(belief.mean(Coordinates.<Double>of("x", x -> x).and("square", x -> x * x)))
                .containsExactly(2, 7);
    }

    @Test
    void badWeightsAreRefusedAndNeverMadeUniform() {
        assertThatThrownBy(() -> Belief.weighted(List.of(1, 2), 0, 0)).hasMessageContaining("positive weight");
        assertThatThrownBy(() -> Belief.weighted(List.of(1, 2), 1, -1)).hasMessageContaining("-1");
        assertThatThrownBy(() -> Belief.weighted(List.of(1, 2), 1, Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Belief.weighted(List.of(1, 2), 1)).hasMessage("2 states, but 1 weights");
    }
}
