package org.irpft.problems.subhunt;

import java.util.List;
import org.irpft.problems.subhunt.SubHunt.Action;
import org.irpft.problems.subhunt.SubHunt.Goal;
import org.irpft.problems.subhunt.SubHunt.State;

/** The rules of movement and attack. */
record Sea(int size, double awareKillChance) {
    /** The target's equally likely sideways steps. The target advances two cells if the step is 0, and otherwise one cell. */
    static final List<Integer> SWERVES = List.of(0, 0, 1, -1);

    private static final int SQUARED_KILL_RADIUS = 4;

    /** Returns the state whose target has advanced {@code progress} cells from its starting edge, in the given row or column. */
    State place(int x, int y, Goal goal, int progress, int lane, boolean aware) {
        int along = goal.dx + goal.dy > 0 ? 1 + progress : size - progress;
        return new State(x, y, goal.dx == 0 ? lane : along, goal.dx == 0 ? along : lane, goal, aware, false);
    }

    /** Returns the number of cells that the target has advanced from its starting edge. */
    int progress(State state) {
        Goal goal = state.goal();
        int along = goal.dx == 0 ? state.targetY() : state.targetX();
        return goal.dx + goal.dy > 0 ? along - 1 : size - along;
    }

    boolean hasEscaped(State state) {
        Goal goal = state.goal();
        return (goal.dx == 0 ? state.targetY() : state.targetX()) == (goal.dx + goal.dy > 0 ? size : 1);
    }

    double killProbability(State state, Action action) {
        int dx = state.targetX() - state.x();
        int dy = state.targetY() - state.y();
        if (action != Action.ENGAGE || dx * dx + dy * dy > SQUARED_KILL_RADIUS) {
            return 0;
        }
        return state.aware() ? awareKillChance : 1;
    }

    static State killed(State state) {
        return new State(state.x(), state.y(), state.targetX(), state.targetY(), state.goal(), state.aware(), true);
    }

    State move(State state, Action action, int swerve) {
        Goal goal = state.goal();
        int forward = swerve == 0 ? 2 : 1;
        return new State(
                clamp(state.x() + action.dx),
                clamp(state.y() + action.dy),
                clamp(state.targetX() + forward * goal.dx - swerve * goal.dy),
                clamp(state.targetY() + forward * goal.dy + swerve * goal.dx),
                goal,
                state.aware() || action == Action.PING,
                false);
    }

    private int clamp(int cell) {
        return Math.max(1, Math.min(size, cell));
    }
}
