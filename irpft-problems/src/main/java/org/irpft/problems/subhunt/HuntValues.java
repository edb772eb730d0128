package org.irpft.problems.subhunt;

import java.util.function.DoubleConsumer;
import org.irpft.api.StateValues;
import org.irpft.problems.subhunt.SubHunt.Action;
import org.irpft.problems.subhunt.SubHunt.Goal;
import org.irpft.problems.subhunt.SubHunt.State;

/**
 * The exact values of the fully observed problem, computed on first use. The target advances at every step, so one pass of
 * backward induction finds the values, with no iteration.
 */
final class HuntValues implements StateValues<State, Action> {
    private final Sea sea;
    private final double discount;
    private final double[] values;
    private volatile boolean solved;

    HuntValues(Sea sea, double discount) {
        this.sea = sea;
        this.discount = discount;
        values = new double[2 * Goal.values().length * (int) Math.pow(sea.size(), 4)];
    }

    @Override
    public double value(State state) {
        if (!solved) {
            prepare(fraction -> {});
        }
        return values[index(state)];
    }

    @Override
    public double actionValue(State state, Action action) {
        if (!solved) {
            prepare(fraction -> {});
        }
        return backUp(state, action);
    }

    @Override
    public synchronized void prepare(DoubleConsumer fractionDone) {
        for (int progress = sea.size() - 2; progress >= 0 && !solved; progress--) {
            for (Goal goal : Goal.values()) {
                solve(goal, progress, false);
                solve(goal, progress, true);
            }
            fractionDone.accept(1 - progress / (sea.size() - 1.0));
        }
        solved = true;
    }

    private void solve(Goal goal, int progress, boolean aware) {
        Action[] actions = Action.values();
        for (int lane = 1; lane <= sea.size(); lane++) {
            for (int cell = 0; cell < sea.size() * sea.size(); cell++) {
                State state = sea.place(1 + cell / sea.size(), 1 + cell % sea.size(), goal, progress, lane, aware);
                double best = 0;
                for (Action action : actions) {
                    best = Math.max(best, backUp(state, action));
                }
                values[index(state)] = best;
            }
        }
    }

    /** Returns Q(s, a). A state whose target has escaped keeps the value 0. */
    private double backUp(State state, Action action) {
        double future = values[index(sea.move(state, action, 0))] / 2
                + (values[index(sea.move(state, action, 1))] + values[index(sea.move(state, action, -1))]) / 4;
        double kill = sea.killProbability(state, action);
        return kill * SubHunt.KILL_REWARD + (1 - kill) * discount * future;
    }

    @SuppressWarnings("EnumOrdinal") // The table never leaves this class.
    private int index(State state) {
        int size = sea.size();
        int index = 2 * state.goal().ordinal() + (state.aware() ? 1 : 0);
        return (((index * size + state.x() - 1) * size + state.y() - 1) * size + state.targetX() - 1) * size
                + state.targetY()
                - 1;
    }
}
