package org.irpft.problems.pocman;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * How the ghosts move. The four ghosts are packed into a {@code long}, with 16 bits for each: 8 bits hold the cell, and 4
 * bits hold the direction that the ghost may not take, which is the reverse of its heading. A ghost with no heading may
 * take every direction, so its 16 bits equal its cell.
 */
final class Ghosts {
    static final int COUNT = 4;
    static final int HOME = Maze.cell(8, 10);
    static final long AT_START = with(with(with(HOME, 1, Maze.cell(9, 10)), 2, Maze.cell(8, 11)), 3, Maze.cell(9, 11));

    private static final int BITS = 16;
    private static final int CELL_BITS = 8;
    private static final int CELL_MASK = 0xFF;
    private static final long GHOST_MASK = 0xFFFF;

    /** A ghost ignores Pocman at this Manhattan distance or more. */
    private static final int RANGE = 6;

    private static final double CHASE_PROBABILITY = 0.75;
    private static final double FREEZE_PROBABILITY = 0.25;

    private Ghosts() {}

    static int cell(long ghosts, int index) {
        return (int) (ghosts >>> (BITS * index)) & CELL_MASK;
    }

    /** Replaces one ghost. Pass a cell to place a ghost there with no heading. */
    static long with(long ghosts, int index, int ghost) {
        return (ghosts & ~(GHOST_MASK << (BITS * index))) | ((long) ghost << (BITS * index));
    }

    /** Returns the bits of the observation that the four ghosts set. */
    static int signs(long ghosts, int pocman) {
        int signs = 0;
        for (int index = 0; index < COUNT; index++) {
            signs |= Maze.ghostSigns(pocman, cell(ghosts, index));
        }
        return signs;
    }

    /** Returns the ghosts after each has moved once. */
    static long moved(long ghosts, int pocman, boolean powered, UniformRandomProvider random) {
        long moved = 0;
        for (int index = 0; index < COUNT; index++) {
            int ghost = (int) (ghosts >>> (BITS * index) & GHOST_MASK);
            moved |= (long) move(ghost & CELL_MASK, ghost >>> CELL_BITS, pocman, powered, random) << (BITS * index);
        }
        return moved;
    }

    private static int move(int cell, int forbidden, int pocman, boolean powered, UniformRandomProvider random) {
        // The maze has no dead end, so at least one direction is allowed.
        int allowed = Maze.exits(cell) & ~forbidden;
        if (Maze.manhattanDistance(cell, pocman) >= RANGE) {
            return wander(cell, allowed, random);
        }
        if (powered) {
            return forbidden != 0 && random.nextDouble() < FREEZE_PROBABILITY
                    ? cell
                    : bestMove(cell, allowed, pocman, cell, 0);
        }
        return random.nextDouble() < CHASE_PROBABILITY
                ? bestMove(cell, allowed, cell, pocman, Integer.MIN_VALUE)
                : wander(cell, allowed, random);
    }

    private static int wander(int cell, int allowed, UniformRandomProvider random) {
        int choices = Integer.bitCount(allowed);
        int remaining = allowed;
        for (int skipped = choices == 1 ? 0 : random.nextInt(choices); skipped > 0; skipped--) {
            remaining &= remaining - 1;
        }
        int direction = Integer.numberOfTrailingZeros(remaining);
        int reverse = (direction + 2) % Maze.DIRECTIONS;
        return Maze.neighbour(cell, direction) | 1 << (CELL_BITS + reverse);
    }

    /**
     * Takes the last allowed direction that has the greatest dot product with the vector between two cells. The ghost
     * stands still if every product is below {@code least}. In both cases it loses its heading.
     */
    private static int bestMove(int cell, int allowed, int from, int to, int least) {
        int best = cell;
        int greatest = least;
        for (int remaining = allowed; remaining != 0; remaining &= remaining - 1) {
            int direction = Integer.numberOfTrailingZeros(remaining);
            int product = Maze.along(direction, from, to);
            if (product >= greatest) {
                greatest = product;
                best = Maze.neighbour(cell, direction);
            }
        }
        return best;
    }
}
