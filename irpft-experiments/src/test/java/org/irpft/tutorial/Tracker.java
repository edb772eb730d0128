package org.irpft.tutorial;

import java.util.List;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;

/** A cart on a rail with an unknown velocity. A beacon 3 metres from the rail measures its distance. */
public final class Tracker {
    public record Cart(double position, double velocity) {}

    public static final GaussianModel<Cart, Double, Double> GAUSSIAN = GaussianModel.<Cart, Double, Double>builder(
                    Coordinates.of("position", Cart::position).and("velocity", Cart::velocity),
                    x -> new Cart(x[0], x[1]))
            .initialBelief(new double[] {10, 0}, 1, 0.04)
            .motion(2, (x, push) -> new double[] {x[0] + x[1], x[1] + push}, (x, push) ->
                    new double[][] {{0, 0}, {0, 0.0001}})
            .sensor((push, range) -> List.of(Measurement.of(range, x -> Math.hypot(x[0], 3), x -> 0.25)))
            .build();

    public static final Pomdp<Cart, Double, Double> MODEL = Pomdp.<Cart, Double, Double>builder()
            .initialState(random -> new Cart(Normal.sample(10, 1, random), Normal.sample(0, 0.2, random)))
            .actions(List.of(-0.02, 0.0, 0.02))
            .nextState((cart, push, random) ->
                    new Cart(cart.position() + cart.velocity(), Normal.sample(cart.velocity() + push, 0.01, random)))
            .observe((push, cart, random) -> Normal.sample(Math.hypot(cart.position(), 3), 0.5, random))
            .logObservationDensity((push, cart, range) -> Normal.logDensity(range, Math.hypot(cart.position(), 3), 0.5))
            .reward((cart, push, next) -> -Math.abs(next.position() - 12))
            .discount(0.95)
            .gaussianModel(GAUSSIAN)
            .build();

    private Tracker() {}
}
