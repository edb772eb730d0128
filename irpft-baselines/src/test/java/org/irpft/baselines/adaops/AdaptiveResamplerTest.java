package org.irpft.baselines.adaops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.baselines.Reach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveResamplerTest {
    @ParameterizedTest
    @CsvSource({"1, 30", "2, 30", "10, 136", "77, 780"})
    void theParticlesFollowTheCellsOccupied(int cells, int particles) {
        Pomdp<Integer, Integer, Integer> problem = Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> 0)
                .nextState((state, action, random) -> state)
                .observe((action, state, random) -> 0)
                .reward((state, action, next) -> 0)
                .actions(List.of(0))
                .discount(0.9)
                .coordinates(Coordinates.<Integer>of("cell", state -> state).and("ignored", state -> -state))
                .build();
        AdaOpsProvider.Parameters keys = new AdaOpsProvider.Parameters(
                Reach.ofDepth(1),
                OptionalInt.empty(),
                0.1,
                30,
                1000,
                List.of(2.0, 0.0),
                2,
                0.95,
                0,
                OptionalDouble.empty());
        assertThat(new AdaptiveResampler<>(problem, keys)
                        .resample(
                                Belief.of(IntStream.range(0, 2 * cells).boxed().toList()), () -> 0)
                        .size())
                .isEqualTo(particles);
    }
}
