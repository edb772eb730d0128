package org.irpft.benchmarks.heldout;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/**
 * Collision avoidance in the vertical plane. An intruder passes after 20 steps, and a pass closer than 30 metres costs 100.
 * The intruder's vertical rate drifts at random, and the reading of its altitude improves as it comes nearer. Each change of
 * the aircraft's own rate has a cost, and so has each step away from the assigned altitude 0.
 */
public final class Airspace extends ProblemProvider<Airspace.Parameters> {
    private static final int STEPS = 20;
    private static final double SEPARATION = 30;
    private static final double ACCELERATION = 2;
    private static final double MAX_RATE = 8;

    /** The altitudes in metres and the vertical rates in metres per step, and the steps until the aircraft pass. */
    public record Encounter(double altitude, double rate, double intruder, double intruderRate, int stepsLeft) {
        /** Returns the height above the intruder at the pass, if both aircraft keep their rates. */
        double projectedGap() {
            return altitude - intruder + stepsLeft * (rate - intruderRate);
        }
    }

    /** The keys of {@code airspace}. */
    public record Parameters(
            @Parameter(doc = "the standard deviation of the change in the intruder's rate in a step", above = 0)
            double drift) {}

    /** Creates the provider. */
    public Airspace() {
        super("airspace", "avoid an intruding aircraft with few manoeuvres", new Parameters(0.6));
    }

    @Override
    public int steps() {
        return STEPS;
    }

    @Override
    public Pomdp<Encounter, Integer, Double> create(Parameters air) {
        return Pomdp.<Encounter, Integer, Double>builder()
                .initialState(Airspace::converging)
                .actions(List.of(-1, 0, 1))
                .nextState((now, push, random) -> {
                    double rate = Math.max(-MAX_RATE, Math.min(MAX_RATE, now.rate() + ACCELERATION * push));
                    double other = Normal.sample(now.intruderRate(), air.drift(), random);
                    return new Encounter(
                            now.altitude() + rate, rate, now.intruder() + other, other, now.stepsLeft() - 1);
                })
                .observe((push, next, random) -> Normal.sample(next.intruder(), sensorDeviation(next), random))
                .logObservationDensity(
                        (push, next, seen) -> Normal.logDensity(seen, next.intruder(), sensorDeviation(next)))
                .reward((now, push, next) -> -Math.abs(push)
                        - 0.02 * Math.abs(next.altitude())
                        - (next.stepsLeft() == 0 && Math.abs(next.projectedGap()) < SEPARATION ? 100 : 0))
                .terminal(now -> now.stepsLeft() == 0)
                .discount(0.99)
                .coordinates(Coordinates.of("steps left", Encounter::stepsLeft)
                        .and("altitude", Encounter::altitude)
                        .and("rate", Encounter::rate)
                        .and("intruder altitude", Encounter::intruder)
                        .and("intruder rate", Encounter::intruderRate))
                .rolloutPolicy((belief, random) -> evadeIfAtRisk(belief))
                .build();
    }

    private static Encounter converging(UniformRandomProvider random) {
        double rate = Normal.sample(0, 2, random);
        return new Encounter(0, 0, Normal.sample(-STEPS * rate, 25, random), rate, STEPS);
    }

    private static double sensorDeviation(Encounter now) {
        return 4 + now.stepsLeft();
    }

    /** In the last ten steps, accelerates away from the intruder while a near miss has a probability above 5 %. */
    private static Integer evadeIfAtRisk(Belief<Encounter> belief) {
        double risk = belief.expectation(now -> Math.abs(now.projectedGap()) < SEPARATION + 5 ? 1 : 0);
        if (belief.state(0).stepsLeft() > 10 || risk <= 0.05) {
            return 0;
        }
        return belief.expectation(Encounter::projectedGap) >= 0 ? 1 : -1;
    }
}
