package org.irpft.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.Gaussian;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Test;

class BoersTest {
    private final UniformRandomProvider random = Streams.of(1);
    private final Pomdp<double[], double[], double[]> problem =
            Plane.linearGaussian().build();

    @Test
    void meetsTheLinearGaussianClosedForm() {
        Boers<double[], double[]> boers = new Boers<>(problem);
        assertThat(IntStream.range(0, 200)
                        .mapToDouble(draw -> boers.entropy(Plane.drawnUpdate(problem, 1000, random)))
                        .average()
                        .orElseThrow())
                .isCloseTo(1.277229318144677, within(0.02));
    }

    @Test
    void anyOtherDensityTakesTheGeneralPathToTheSameValue() {
        Pomdp<double[], double[], double[]> general = Plane.linearGaussian()
                .logTransitionDensity((s, a, next) ->
                        Gaussian.isotropic(2, 0.2).logDensity(next, new double[] {s[0] + a[0], s[1] + a[1]}))
                .build();
        BeliefUpdate<double[], double[]> update = Plane.drawnUpdate(problem, 60, random);
        Boers.Provider provider = new Boers.Provider();
        assertThat(provider.create(provider.defaults(), general).entropy(update))
                .isCloseTo(new Boers<>(problem).entropy(update), within(1e-10));
    }

    @Test
    void thinningItsRowsChangesLittle() {
        BeliefUpdate<double[], double[]> update = Plane.drawnUpdate(problem, 1500, random);
        double exact = new Boers<>(problem).entropy(update);
        assertThat(new Boers<>(problem, 500).entropy(update))
                .isCloseTo(exact, within(0.05))
                .isNotEqualTo(exact);
    }

    @Test
    void aDensityThatDeniesItsOwnDrawsIsNamed() {
        Pomdp<double[], double[], double[]> wrong = Plane.linearGaussian()
                .logTransitionDensity((s, a, next) -> Double.NEGATIVE_INFINITY)
                .build();
        assertThatThrownBy(() -> new Boers<>(wrong).entropy(Plane.drawnUpdate(wrong, 3, random)))
                .hasMessageContaining("irpft check");
    }
}
