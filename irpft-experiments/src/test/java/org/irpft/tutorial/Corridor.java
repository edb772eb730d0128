package org.irpft.tutorial;

import java.util.List;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/** A robot starts in one of the cells 1 to n of a corridor. Each step costs 1 until it reaches the exit in cell 0. */
public final class Corridor extends ProblemProvider<Corridor.Parameters> {
    private static final double DISCOUNT = 0.95;

    public record Parameters(
            @Parameter(doc = "the number of cells, without the exit", min = 1)
            int cells) {}

    public Corridor() {
        super("corridor", "find the exit of a corridor", new Parameters(10));
    }

    @Override
    public Pomdp<Integer, Integer, Boolean> create(Parameters parameters) {
        int last = parameters.cells();
        StateValues<Integer, Integer> values = new StateValues<>() {
            @Override
            public double value(Integer cell) {
                // A robot that knows its cell walks straight to the exit, and pays for that many steps.
                return -(1 - Math.pow(DISCOUNT, cell)) / (1 - DISCOUNT);
            }

            @Override
            public double actionValue(Integer cell, Integer step) {
                return -1 + DISCOUNT * value(Math.min(cell + step, last));
            }
        };
        return Pomdp.<Integer, Integer, Boolean>builder()
                .initialState(random -> 1 + random.nextInt(last))
                .actions(List.of(-1, 1))
                .nextState((cell, step, random) -> Math.min(cell + step, last))
                .observe((step, cell, random) -> cell == last) // The robot feels the wall at the far end.
                .logObservationDensity((step, cell, wall) -> wall == (cell == last) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((cell, step, next) -> -1)
                .terminal(cell -> cell == 0)
                .discount(DISCOUNT)
                .stateValues(values)
                .build();
    }
}
