package org.irpft.experiments;

import java.util.List;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;

/** A small problem that every planner and estimator can use, for tests to change. */
final class Line {
    private Line() {}

    static GaussianMotion<Double, Double> motion(double variance) {
        return GaussianMotion.of(
                Coordinates.of("x", x -> x), x -> x[0], (from, step) -> from + step, Gaussian.isotropic(1, variance));
    }

    static PomdpBuilder<Double, Double, Double> walk() {
        return Pomdp.<Double, Double, Double>builder()
                .discount(0.9)
                .actions(List.of(-1.0, 0.0, 1.0))
                .motion(motion(0.1))
                .reward((x, step, next) -> 1)
                .initialState(random -> Normal.sample(0, 1, random))
                .logObservationDensity((step, x, seen) -> Normal.logDensity(seen, x, 1))
                .observe((step, x, random) -> Normal.sample(x, 1, random));
    }
}
