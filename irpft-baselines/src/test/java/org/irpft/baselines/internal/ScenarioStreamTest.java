package org.irpft.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class ScenarioStreamTest {
    private static List<Object> draws(UniformRandomProvider random) {
        return List.of(random.nextBoolean(), random.nextInt(7), random.nextDouble(), random.nextLong());
    }

    @Test
    void aRestartedStreamIsThatOfANewGenerator() {
        ScenarioStream stream = new ScenarioStream();
        for (long seed : new long[] {0, 1, 1, -5, Long.MAX_VALUE}) {
            assertThat(draws(stream.restart(seed))).isEqualTo(draws(new SplitMix64(seed)));
        }
    }
}
