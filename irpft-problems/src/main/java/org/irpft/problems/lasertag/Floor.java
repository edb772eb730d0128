package org.irpft.problems.lasertag;

import java.util.Arrays;
import java.util.List;
import org.irpft.problems.lasertag.LaserTag.Action;
import org.irpft.problems.lasertag.LaserTag.Cell;
import org.irpft.problems.lasertag.LaserTag.State;

/** The map and the rules of movement. The index of a state is (the robot's cell) × CELLS + (the opponent's cell). */
final class Floor {
    static final int COLUMNS = 11;
    static final int ROWS = 7;
    static final int CELLS = COLUMNS * ROWS;
    /** The number of equally likely choices of the opponent: two along each axis, and staying. */
    static final int FLIGHTS = 5;

    private final List<Cell> obstacles;
    private final boolean[] blocked = new boolean[CELLS];
    private final State[] states = new State[CELLS * CELLS];

    Floor(List<Cell> obstacles) {
        this.obstacles = List.copyOf(obstacles);
        for (Cell cell : obstacles) {
            if (!isInside(cell.x(), cell.y())) {
                throw new IllegalArgumentException("the obstacle " + cell + " is off the map");
            }
            blocked[cellOf(cell.x(), cell.y())] = true;
        }
        Arrays.setAll(
                states,
                index -> new State(
                        xOf(index / CELLS), yOf(index / CELLS), xOf(index % CELLS), yOf(index % CELLS), false));
    }

    static int xOf(int cell) {
        return 1 + cell % COLUMNS;
    }

    static int yOf(int cell) {
        return 1 + cell / COLUMNS;
    }

    private static int cellOf(int x, int y) {
        return (y - 1) * COLUMNS + x - 1;
    }

    static int indexOf(State state) {
        return cellOf(state.x(), state.y()) * CELLS + cellOf(state.opponentX(), state.opponentY());
    }

    static boolean shareCell(State state) {
        return state.x() == state.opponentX() && state.y() == state.opponentY();
    }

    static boolean tags(State state, Action action) {
        return action == Action.TAG && shareCell(state);
    }

    private static boolean isInside(int x, int y) {
        return x >= 1 && x <= COLUMNS && y >= 1 && y <= ROWS;
    }

    List<Cell> obstacles() {
        return obstacles;
    }

    State state(int index) {
        return states[index];
    }

    boolean isOpen(int x, int y) {
        return isInside(x, y) && !blocked[cellOf(x, y)];
    }

    /**
     * Returns the index of the next state. The opponent steps away from the robot's previous cell along the chosen axis.
     * If the two have the same coordinate on that axis, the opponent steps in either direction.
     */
    int after(State state, Action action, int flight) {
        int away = flight < 2
                ? Integer.signum(state.opponentX() - state.x())
                : Integer.signum(state.opponentY() - state.y());
        int step = away != 0 ? away : 2 * (flight & 1) - 1;
        return moved(state.x(), state.y(), action.dx, action.dy) * CELLS
                + moved(
                        state.opponentX(),
                        state.opponentY(),
                        flight < 2 ? step : 0,
                        flight == 2 || flight == 3 ? step : 0);
    }

    private int moved(int x, int y, int dx, int dy) {
        return isOpen(x + dx, y + dy) ? cellOf(x + dx, y + dy) : cellOf(x, y);
    }
}
