package org.irpft.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunningWeightsTest {
    @ParameterizedTest
    @ValueSource(doubles = {-2000, -201, -3})
    void sharesAndDrawsFollowTheWeightsAcrossARescaling(double first) {
        RunningWeights weights = new RunningWeights();
        DoubleStream.of(first, 0, Math.log(3), Math.log(4)).forEach(logWeight -> weights.add(logWeight + 5000));
        double total = 8 + Math.exp(first);
        double[] expected = {Math.exp(first) / total, 1 / total, 3 / total, 4 / total};
        double[] drawn = new double[4];
        UniformRandomProvider random = Streams.of(1);
        IntStream.range(0, 20_000).forEach(draw -> drawn[weights.draw(random)] += 1 / 20_000.0);
        assertThat(IntStream.range(0, 4).mapToDouble(weights::share).toArray()).containsExactly(expected, within(1e-9));
        assertThat(drawn).containsExactly(expected, within(0.015));
    }
}
