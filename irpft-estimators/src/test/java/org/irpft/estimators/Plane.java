package org.irpft.estimators;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.filter.FilterStep;
import org.irpft.core.internal.filter.Particles;

/** Gaussian problems in the plane, and belief updates with chosen numbers. */
final class Plane {
    static final Coordinates<double[]> AXES =
            Coordinates.<double[]>of("x", s -> s[0]).and("y", s -> s[1]);
    static final double[] STEP = {0.6, 0.8};
    static final GaussianMotion<double[], double[]> MOTION = GaussianMotion.of(
            AXES, double[]::clone, (s, a) -> new double[] {s[0] + a[0], s[1] + a[1]}, Gaussian.isotropic(2, 0.2));

    private Plane() {}

    /** A prior variance of 0.5, a motion variance of 0.2 and a sensor variance of 0.3. */
    static PomdpBuilder<double[], double[], double[]> linearGaussian() {
        Gaussian prior = Gaussian.isotropic(2, 0.5);
        Gaussian sensor = Gaussian.isotropic(2, 0.3);
        return Pomdp.<double[], double[], double[]>builder()
                .initialState(random -> prior.sample(new double[2], random))
                .motion(MOTION)
                .observe((a, s, random) -> sensor.sample(s, random))
                .logObservationDensity((a, s, seen) -> sensor.logDensity(seen, s))
                .reward((s, a, next) -> 0)
                .actions(List.of(STEP))
                .discount(1);
    }

    static FilterStep<double[], double[], double[]> update(
            Pomdp<double[], double[], double[]> problem,
            List<double[]> prior,
            List<double[]> propagated,
            double... observation) {
        FilterStep<double[], double[], double[]> step = new FilterStep<>(problem);
        step.adopt(Particles.of(prior), STEP, Likelihood.ORDERED, propagated);
        step.weigh(observation, 0.5);
        return step;
    }

    static FilterStep<double[], double[], double[]> drawnUpdate(
            Pomdp<double[], double[], double[]> problem, int particles, UniformRandomProvider random) {
        FilterStep<double[], double[], double[]> step = new FilterStep<>(problem);
        step.propagate(
                Particles.of(Stream.generate(() -> problem.initialState(random))
                        .limit(particles)
                        .toList()),
                STEP,
                Likelihood.ORDERED,
                random);
        step.weighByDrawnObservation(random);
        return step;
    }
}
