package org.irpft.tutorial;

import java.util.List;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider.NoParameters;

/** A robot on the cells 0 to 4 must reach cell 4. Cell 0 is a ledge, and each beep of its alarm costs 2. */
public final class Ledge extends ProblemProvider<NoParameters> {
    public Ledge() {
        super("ledge", "reach the goal and keep away from the ledge", new NoParameters());
    }

    @Override
    public Pomdp<Integer, Integer, Boolean> create(NoParameters parameters) {
        return Pomdp.<Integer, Integer, Boolean>builder()
                .initialState(random -> 1 + random.nextInt(2))
                .actions(List.of(-1, 1))
                .nextState((cell, move, random) -> Math.max(0, cell + move))
                .terminal(cell -> cell == 4)
                .observe((move, cell, random) -> random.nextDouble() < alarm(cell))
                .logObservationDensity((move, cell, beep) -> Math.log(beep ? alarm(cell) : 1 - alarm(cell)))
                .observationReward(List.of(true, false), (cell, move, next, beep) -> beep ? -3 : -1)
                .discount(0.95)
                .metric(Metric.rateAtLastStep("success", Better.HIGHER, step -> step.next() == 4))
                .metric(Metric.rateAtAnyStep("on_ledge", Better.LOWER, step -> step.next() == 0))
                .metric(Metric.atLastStep("final_distance", Better.LOWER, step -> 4 - step.next()))
                .metric(Metric.sum("beeps", Better.LOWER, step -> step.observation() ? 1 : 0))
                .build();
    }

    private static double alarm(int cell) {
        return cell <= 1 ? 0.8 : 0.1;
    }
}
