package org.irpft.tutorial;

import java.util.List;
import org.irpft.api.Coordinates;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/** A boat must stay near 0. The tide runs one way for the whole episode, and the crew does not know which way. */
public final class Tide extends ProblemProvider<Tide.Parameters> {
    private static final double MOTION_NOISE = 0.3;
    private static final double SENSOR_NOISE = 0.5;

    public record State(double position, boolean flood) {}

    public record Parameters(
            @Parameter(doc = "how far the tide carries the boat in a step")
            double speed) {
        double meanAfter(State state, int stroke) {
            return state.position() + stroke + (state.flood() ? speed : -speed);
        }
    }

    public Tide() {
        super("tide", "hold a boat against a tide of unknown direction", new Parameters(0.3));
    }

    @Override
    public Pomdp<State, Integer, Double> create(Parameters tide) {
        return Pomdp.<State, Integer, Double>builder()
                .initialState(random -> new State(Normal.sample(0, 1, random), random.nextBoolean()))
                .actions(List.of(-1, 0, 1))
                .nextState((state, stroke, random) ->
                        new State(Normal.sample(tide.meanAfter(state, stroke), MOTION_NOISE, random), state.flood()))
                // The static part has probability 1 of staying as it is, and probability 0 of changing.
                .logTransitionDensity((state, stroke, next) -> next.flood() == state.flood()
                        ? Normal.logDensity(next.position(), tide.meanAfter(state, stroke), MOTION_NOISE)
                        : Double.NEGATIVE_INFINITY)
                .coordinates(Coordinates.of("position", State::position)
                        .andCategory("flood", state -> state.flood() ? 1 : 0))
                .observe((stroke, next, random) -> Normal.sample(next.position(), SENSOR_NOISE, random))
                .logObservationDensity((stroke, next, seen) -> Normal.logDensity(seen, next.position(), SENSOR_NOISE))
                .reward((state, stroke, next) -> -Math.abs(next.position()))
                .discount(0.95)
                .build();
    }
}
