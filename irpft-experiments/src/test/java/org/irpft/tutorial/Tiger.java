package org.irpft.tutorial;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Pomdp;

public final class Tiger {
    public enum Side {
        LEFT,
        RIGHT
    }

    public static final Pomdp<Side, String, Side> MODEL = Pomdp.<Side, String, Side>builder()
            .initialState(Tiger::anySide)
            .actions(List.of("listen", "LEFT", "RIGHT"))
            .nextState((tiger, action, random) -> action.equals("listen") ? tiger : anySide(random))
            .observe((action, tiger, random) ->
                    random.nextDouble() < hears(action, tiger, Side.LEFT) ? Side.LEFT : Side.RIGHT)
            .logObservationDensity((action, tiger, heard) -> Math.log(hears(action, tiger, heard)))
            .reward((tiger, action, next) -> action.equals("listen") ? -1 : action.equals(tiger.name()) ? -100 : 10)
            .discount(0.95)
            .build();

    private static Side anySide(UniformRandomProvider random) {
        return random.nextBoolean() ? Side.LEFT : Side.RIGHT;
    }

    private static double hears(String action, Side tiger, Side heard) {
        return !action.equals("listen") ? 0.5 : heard == tiger ? 0.85 : 0.15;
    }

    private Tiger() {}
}
