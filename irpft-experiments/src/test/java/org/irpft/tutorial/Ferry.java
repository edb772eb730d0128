package org.irpft.tutorial;

import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianMotion;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/** A ferry crosses a river to a jetty, and measures only its distance from a lighthouse. */
public final class Ferry {
    public record Position(double x, double y) {
        double distanceTo(double otherX, double otherY) {
            return Math.hypot(x - otherX, y - otherY);
        }
    }

    public record Parameters(
            @Parameter(doc = "how far the river carries the ferry in a step")
            double current,

            @Parameter(doc = "the standard deviation of a range reading", above = 0)
            double rangeError) {}

    public static final class Provider extends ProblemProvider<Parameters> {
        public Provider() {
            super("ferry", "cross a river by the range to a lighthouse", new Parameters(0.3, 0.2));
        }

        @Override
        public Pomdp<Position, Double, Double> create(Parameters river) {
            double error = river.rangeError();
            return Pomdp.<Position, Double, Double>builder()
                    .initialState(random -> new Position(Normal.sample(0, 0.5, random), 0))
                    .actions((belief, random) -> random.nextDouble(2 * Math.PI))
                    .motion(GaussianMotion.of(
                            Coordinates.of("x", Position::x).and("y", Position::y),
                            xy -> new Position(xy[0], xy[1]),
                            (at, heading) -> new Position(
                                    at.x() + Math.cos(heading) + river.current(), at.y() + Math.sin(heading)),
                            Gaussian.isotropic(2, 0.05)))
                    .observe((heading, at, random) -> Normal.sample(at.distanceTo(3, 3), error, random))
                    .logObservationDensity((heading, at, range) -> Normal.logDensity(range, at.distanceTo(3, 3), error))
                    .reward((at, heading, next) -> -next.distanceTo(0, 6))
                    .discount(0.95)
                    .build();
        }
    }

    private Ferry() {}
}
