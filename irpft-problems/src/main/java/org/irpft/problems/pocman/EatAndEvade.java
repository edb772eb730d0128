package org.irpft.problems.pocman;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.problems.pocman.Pocman.Move;

/**
 * Takes the open move whose cell has the highest expected score. The nearest food raises the score. A nearby ghost lowers
 * the score, or raises it if the power will last until Pocman reaches the ghost.
 */
final class EatAndEvade implements Policy<Game, Move> {
    /** Every cell is within this many moves of every other cell. */
    private static final int DIAMETER = IntStream.range(0, Maze.CELLS * Maze.CELLS)
            .map(pair -> Maze.pathLength(pair / Maze.CELLS, pair % Maze.CELLS))
            .max()
            .orElseThrow();

    /** The share of a reward that counts at each path length. It falls faster than the discount, to prefer sure food. */
    private static final double[] ATTRACTION =
            DoubleStream.iterate(1, share -> 0.7 * share).limit(DIAMETER + 1L).toArray();

    /** A rough probability of being caught by a ghost at each path length. */
    private static final double[] DANGER = {1, 0.8, 0.1, 0.05};

    /** For each cell and each path length, the cells that are at that length. */
    private static final Cells[][] RINGS = IntStream.range(0, Maze.CELLS)
            .mapToObj(cell -> IntStream.rangeClosed(0, DIAMETER)
                    .mapToObj(length -> Maze.where(other -> Maze.pathLength(cell, other) == length))
                    .toArray(Cells[]::new))
            .toArray(Cells[][]::new);

    @Override
    public Move action(Belief<Game> belief, UniformRandomProvider random) {
        Move best = Move.NORTH;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Move move : Pocman.MOVES) {
            // Moves are exact, so Pocman is in the same cell in every particle.
            int cell = Maze.neighbour(belief.state(0).cell, move.direction);
            double score = cell == Maze.WALL
                    ? Double.NEGATIVE_INFINITY
                    : belief.expectation(game -> foodScore(game, cell) + ghostScore(game, cell));
            if (score > bestScore) {
                bestScore = score;
                best = move;
            }
        }
        return best;
    }

    private static double foodScore(Game game, int cell) {
        Cells[] rings = RINGS[cell];
        for (int length = 0; length < rings.length; length++) {
            if (game.food.intersects(rings[length])) {
                return Pocman.FOOD_REWARD * ATTRACTION[length];
            }
        }
        return 0;
    }

    private static double ghostScore(Game game, int cell) {
        double score = 0;
        for (int ghost = 0; ghost < Ghosts.COUNT; ghost++) {
            int length = Maze.pathLength(cell, Ghosts.cell(game.ghosts, ghost));
            if (game.power > length + 1) {
                // A ghost flees as fast as Pocman moves, so only a close ghost is worth chasing.
                score += Pocman.GHOST_REWARD * ATTRACTION[length] * ATTRACTION[length] * ATTRACTION[length];
            } else if (length < DANGER.length) {
                score += Pocman.CAUGHT_REWARD * DANGER[length];
            }
        }
        return score;
    }
}
