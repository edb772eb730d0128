package org.irpft.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamsTest {
    @Test
    void aStreamIsTheSameInEveryRelease() {
        // The first output of SplitMix64 from 0, as its authors publish it.
        assertThat(Streams.derive(0)).isEqualTo(0xE220A8397B1DCDAFL);
        // The other numbers are those of release 0.2.0. Every seeded result depends on them.
        assertThat(Streams.of(1, 2, 3).longs(3).toArray())
                .containsExactly(8987842135230422633L, 5782621435601344714L, 5431697130811355522L);
        assertThat(Streams.derive(1, 2, 3)).isEqualTo(7702586659592502839L);
        assertThat(Streams.derive(1, -3)).isEqualTo(3416750472713694478L);
        assertThat(Streams.of(1, 0, 1).nextDouble()).isEqualTo(0.8648577890152004);
        assertThat(Streams.of(7).nextInt(1000)).isEqualTo(749);
    }

    @Test
    void nearSeedsAndPathsGiveDistinctUncorrelatedStreams() {
        double[] firsts = IntStream.range(0, 30_000)
                .mapToDouble(i -> Streams.of(i / 300, i / 3 % 100, i % 3).nextDouble() - 0.5)
                .toArray();
        assertThat(Arrays.stream(firsts).distinct().count()).isEqualTo(firsts.length);
        for (int lag : new int[] {1, 3, 300}) {
            assertThat(12
                            * IntStream.range(lag, firsts.length)
                                    .mapToDouble(i -> firsts[i] * firsts[i - lag])
                                    .average()
                                    .orElseThrow())
                    .isCloseTo(0, within(0.025));
        }
    }
}
