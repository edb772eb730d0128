package org.irpft.tutorial;

import java.util.List;
import org.irpft.api.Coordinates;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.Rejuvenation;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/** A boat must stay near 0 in a constant current, whose speed is an unknown real number. */
public final class Drift extends ProblemProvider<Drift.Parameters> {
    public record State(double position, double current) {}

    public record Parameters(
            @Parameter(doc = "the standard deviation of the prior on the current", above = 0)
            double prior) {}

    public Drift() {
        super("drift", "hold a boat against a current of unknown speed", new Parameters(0.3));
    }

    @Override
    public Pomdp<State, Integer, Double> create(Parameters parameters) {
        // The position is correlated with the current, so the filter must move the two together.
        Coordinates<State> axes = Coordinates.of("position", State::position).and("current", State::current);
        return Pomdp.<State, Integer, Double>builder()
                .initialState(
                        random -> new State(Normal.sample(0, 1, random), Normal.sample(0, parameters.prior(), random)))
                .actions(List.of(-1, 0, 1))
                .nextState((state, stroke, random) -> new State(
                        Normal.sample(state.position() + stroke + state.current(), 0.3, random), state.current()))
                .observe((stroke, next, random) -> Normal.sample(next.position(), 0.5, random))
                .logObservationDensity((stroke, next, seen) -> Normal.logDensity(seen, next.position(), 0.5))
                .reward((state, stroke, next) -> -Math.abs(next.position()))
                .discount(0.95)
                .coordinates(axes)
                .rejuvenation(Rejuvenation.of(axes, (state, moved) -> new State(moved[0], moved[1])))
                .build();
    }
}
