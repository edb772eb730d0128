package org.irpft.baselines;

import java.util.List;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.StateValues;

/** The Tiger problem, with each reward r replaced by unit·(r + shift). It never terminates. */
record Tiger(double shift, double unit) {
    static final Tiger PLAIN = new Tiger(0, 1);
    static final List<String> SIDES = List.of("left", "right");
    static final Belief<String> UNSURE = Belief.of(SIDES);

    private double reward(String tiger, String action) {
        return unit * (shift + (action.equals("listen") ? -1 : action.equals(tiger) ? -100 : 10));
    }

    private static double probabilityOfTruth(String action) {
        return action.equals("listen") ? 0.85 : 0.5;
    }

    /** The problem without an observation density. */
    PomdpBuilder<String, String, String> simulator() {
        return Pomdp.<String, String, String>builder()
                .initialState(random -> SIDES.get(random.nextInt(2)))
                .actions(List.of("listen", "left", "right"))
                .nextState((tiger, action, random) -> action.equals("listen") ? tiger : SIDES.get(random.nextInt(2)))
                .observe((action, tiger, random) ->
                        random.nextDouble() < probabilityOfTruth(action) ? tiger : SIDES.get(1 - SIDES.indexOf(tiger)))
                .reward((tiger, action, next) -> reward(tiger, action))
                .discount(0.95);
    }

    PomdpBuilder<String, String, String> withDensity() {
        return simulator()
                .logObservationDensity((action, tiger, heard) ->
                        Math.log(heard.equals(tiger) ? probabilityOfTruth(action) : 1 - probabilityOfTruth(action)));
    }

    /** An agent that sees the tiger opens the other door at every step. */
    StateValues<String, String> exactValues() {
        return new StateValues<>() {
            @Override
            public double value(String tiger) {
                return unit * (shift + 10) / 0.05;
            }

            @Override
            public double actionValue(String tiger, String action) {
                return reward(tiger, action) + 0.95 * value(tiger);
            }
        };
    }
}
