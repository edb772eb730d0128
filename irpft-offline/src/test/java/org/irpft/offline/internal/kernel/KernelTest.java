package org.irpft.offline.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.offline.internal.kernel.Kernel.PADDING;
import static org.irpft.offline.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelTest {
    static List<Kernel> kernels() {
        return List.of(Kernel.BEST, new PortableKernel());
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void scoresAreInnerProducts(Kernel kernel) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        float[] tile = new float[9 * TILE];
        for (int at = 0; at < tile.length; at++) {
            tile[at] = -random.nextFloat();
        }
        int[] offsets = {0, 3 * TILE, 8 * TILE, 5 * TILE};
        float[] weights = {0.2f, 0.3f, 0.5f, 99};
        double[] exact = new double[TILE];
        Arrays.setAll(exact, lane -> 0.2 * tile[lane] + 0.3 * tile[3 * TILE + lane] + 0.5 * tile[8 * TILE + lane]);
        float best = (float) Arrays.stream(exact).max().orElseThrow();
        float[] scores = new float[TILE];
        assertThat(kernel.score(tile, offsets, weights, 3, best + 1e-5f, scores))
                .isFalse();
        assertThat(kernel.score(tile, offsets, weights, 3, best - 1e-5f, scores))
                .isTrue();
        for (int lane = 0; lane < TILE; lane++) {
            assertThat((double) scores[lane]).isCloseTo(exact[lane], within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void aLargeProductIsFoundInEveryLane(Kernel kernel) {
        for (int lane = 0; lane < 3 * PADDING; lane++) {
            float[] left = new float[3 * PADDING];
            float[] right = new float[left.length + 5];
            Arrays.fill(left, 1);
            Arrays.fill(right, 1);
            left[lane] = 2;
            right[lane + 5] = 3;
            assertThat(kernel.anyProductReaches(left, right, 5, 6)).isTrue();
            assertThat(kernel.anyProductReaches(left, right, 5, 6.1f)).isFalse();
        }
    }
}
