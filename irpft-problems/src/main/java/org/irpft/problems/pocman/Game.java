package org.irpft.problems.pocman;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A state of {@link Pocman}: where Pocman, the ghosts and the food are, and how long the power lasts.
 *
 * @since 0.3.0
 */
public final class Game {
    /** The bits of {@link #events}. The reward and the observation depend on what happened in the last step. */
    static final int ATE_FOOD = 1;

    static final int ATE_GHOST = 2;
    static final int CAUGHT = 4;

    final int cell;
    final long ghosts;
    final int power;
    final int events;

    /** The cells that hold food or a pill. */
    final Cells food;

    /**
     * The cells that may hold food and that Pocman has never been near enough to smell. They have no effect on the game.
     * They tell {@link ConsistentGames} where the food still has its prior distribution.
     */
    final Cells unexplored;

    Game(int cell, long ghosts, int power, int events, Cells food, Cells unexplored) {
        this.cell = cell;
        this.ghosts = ghosts;
        this.power = power;
        this.events = events;
        this.food = food;
        this.unexplored = unexplored;
    }

    /** Returns Pocman's column, from 0 in the west to 16. */
    public int x() {
        return Maze.x(cell);
    }

    /** Returns Pocman's row, from 0 in the south to 18. */
    public int y() {
        return Maze.y(cell);
    }

    /** Returns the column of a ghost. The ghosts are counted from 0 to 3. */
    public int ghostX(int ghost) {
        return Maze.x(Ghosts.cell(ghosts, Objects.checkIndex(ghost, Ghosts.COUNT)));
    }

    /** Returns the row of a ghost. The ghosts are counted from 0 to 3. */
    public int ghostY(int ghost) {
        return Maze.y(Ghosts.cell(ghosts, Objects.checkIndex(ghost, Ghosts.COUNT)));
    }

    /** Returns the power timer, which a pill sets to 15 and each step lowers by 1. */
    public int power() {
        return power;
    }

    /** Returns whether the cell (x, y) holds food or a pill. */
    public boolean hasFood(int x, int y) {
        int place = Maze.cell(x, y);
        return place != Maze.WALL && food.contains(place);
    }

    /** Returns the number of cells that hold food or a pill. */
    public int foodLeft() {
        return food.size();
    }

    /** Returns whether a ghost has caught Pocman, which ends the episode. */
    public boolean isCaught() {
        return happened(CAUGHT);
    }

    boolean happened(int event) {
        return (events & event) != 0;
    }

    Game withGhosts(long others) {
        return new Game(cell, others, power, events, food, unexplored);
    }

    Game withFood(Cells other) {
        return new Game(cell, ghosts, power, events, other, unexplored);
    }

    Game withEvents(int others) {
        return new Game(cell, ghosts, power, others, food, unexplored);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Game game
                && cell == game.cell
                && ghosts == game.ghosts
                && power == game.power
                && events == game.events
                && food.equals(game.food)
                && unexplored.equals(game.unexplored);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * Long.hashCode(ghosts) + food.hashCode()) + cell) + power;
    }

    @Override
    public String toString() {
        return IntStream.range(0, Ghosts.COUNT)
                .mapToObj(ghost -> "(" + ghostX(ghost) + ", " + ghostY(ghost) + ")")
                .collect(Collectors.joining(
                        " ",
                        (isCaught() ? "caught at (" : "at (") + x() + ", " + y() + "), ghosts ",
                        ", power " + power + ", food left " + foodLeft()));
    }
}
