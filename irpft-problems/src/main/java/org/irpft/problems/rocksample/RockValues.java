package org.irpft.problems.rocksample;

import java.util.stream.IntStream;
import org.irpft.api.StateValues;
import org.irpft.problems.rocksample.RockSample.Action;
import org.irpft.problems.rocksample.RockSample.Cell;
import org.irpft.problems.rocksample.RockSample.State;

/**
 * The exact values of the fully observed problem, which are those of the best tour of the good rocks. Dynamic programming
 * over the sets of rocks needs no table over the cells, so the grid may be large.
 */
final class RockValues implements StateValues<State, Action> {
    static final int MAX_ROCKS = 16;

    private final RockSample problem;
    private final Field field;
    private final double[] discounts;
    /** For each set of good rocks, the value at each rock's cell. */
    private final double[] atRocks;

    RockValues(RockSample problem, Field field) {
        this.problem = problem;
        this.field = field;
        discounts = IntStream.rangeClosed(0, 2 * field.size())
                .mapToDouble(steps -> Math.pow(problem.discount(), steps))
                .toArray();
        int rocks = field.rocks().size();
        atRocks = new double[rocks * (1 << rocks)];
        for (int i = 0; i < atRocks.length; i++) {
            Cell cell = field.rocks().get(i % rocks);
            atRocks[i] = value(new State(cell.x(), cell.y(), i / rocks));
        }
    }

    @Override
    public double value(State state) {
        double best = RockSample.PRIZE * discounts[field.size() - 1 - state.x()];
        for (long left = state.good(); left != 0; left &= left - 1) {
            int rock = Long.numberOfTrailingZeros(left);
            double rest =
                    atRocks[(int) (state.good() & ~(1L << rock)) * field.rocks().size() + rock];
            best = Math.max(
                    best,
                    discounts[field.rocks().get(rock).stepsTo(state.x(), state.y())]
                            * (RockSample.PRIZE + discounts[1] * rest));
        }
        return best;
    }

    @Override
    public double actionValue(State state, Action action) {
        State next = problem.after(state, action);
        return problem.reward(state, action, next) + (problem.isTerminal(next) ? 0 : discounts[1] * value(next));
    }
}
