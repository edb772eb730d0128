package org.irpft.problems.example;

import java.util.List;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.TabularModel;
import org.irpft.api.ValueIteration;

/** A machine earns 1 a step until it breaks, and a repair costs 3. A broken machine usually rattles. */
public final class Machine {
    private static final List<String> STATES = List.of("working", "broken");
    private static final List<String> ACTIONS = List.of("run", "repair");
    private static final List<String> SOUNDS = List.of("hum", "rattle");

    private Machine() {}

    private static Belief<String> transition(String state, String action) {
        if (action.equals("repair")) {
            return Belief.certain("working");
        }
        return state.equals("working") ? Belief.weighted(STATES, 0.9, 0.1) : Belief.certain("broken");
    }

    private static Belief<String> sound(String action, String next) {
        return next.equals("working") ? Belief.weighted(SOUNDS, 0.8, 0.2) : Belief.weighted(SOUNDS, 0.3, 0.7);
    }

    public static Pomdp<String, String, String> create() {
        Belief<String> start = Belief.certain("working");
        PomdpBuilder<String, String, String> machine = Pomdp.<String, String, String>builder()
                .initialState(start::sample)
                .nextState((state, action, random) -> transition(state, action).sample(random))
                .observe((action, next, random) -> sound(action, next).sample(random))
                .logObservationDensity((action, next, heard) ->
                        Math.log(sound(action, next).expectation(sound -> sound.equals(heard) ? 1 : 0)))
                .reward((state, action, next) -> action.equals("repair") ? -3 : state.equals("working") ? 1 : 0)
                .actions(ACTIONS)
                .discount(0.95)
                .tabularModel(TabularModel.of(STATES, ACTIONS, start, Machine::transition, SOUNDS, Machine::sound));
        return machine.stateValues(ValueIteration.of(machine.build())).build();
    }
}
