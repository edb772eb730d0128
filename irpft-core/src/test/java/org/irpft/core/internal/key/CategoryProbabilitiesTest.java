package org.irpft.core.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CategoryProbabilitiesTest {
    private static long uniform(int first, int count) {
        CategoryProbabilities probabilities = new CategoryProbabilities();
        probabilities.count(
                IntStream.range(first, first + count).asDoubleStream().toArray(),
                DoubleStream.generate(() -> 1.0 / count).limit(count).toArray(),
                count);
        return probabilities.hash(6);
    }

    @Test
    void beliefsOverManyValuesHaveCellsOfTheirOwn() {
        assertThat(List.of(
                        uniform(0, 200),
                        uniform(200, 200),
                        uniform(0, 1000),
                        uniform(0, 10_000),
                        uniform(10_000, 10_000)))
                .doesNotHaveDuplicates();
    }

    @Test
    void beliefsThatNearlyCoincideMostlyShareACell() {
        assertThat(IntStream.range(0, 100)
                        .filter(i -> uniform(1000 * i, 1000) == uniform(1000 * i + 10, 1000))
                        .count())
                .isGreaterThan(90);
    }
}
