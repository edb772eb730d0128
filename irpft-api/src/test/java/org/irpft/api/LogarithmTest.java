package org.irpft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LogarithmTest {
    @Test
    void agreesWithTheExactOneAtEveryScale() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleStream.concat(random.doubles(20_000, -1022, 1023), random.doubles(20_000, -2, 2))
                .map(power -> Math.pow(2, power))
                .forEach(x -> assertThat(Logarithm.of(x))
                        .isCloseTo(StrictMath.log(x), within(1e-15 * Math.max(1, Math.abs(StrictMath.log(x))))));
    }

    @Test
    void theEdgesAreThoseOfMathLog() {
        double[] edges = {1, 0, -1, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN};
        assertThat(DoubleStream.of(edges).map(Logarithm::of).toArray())
                .containsExactly(DoubleStream.of(edges).map(Math::log).toArray());
    }
}
