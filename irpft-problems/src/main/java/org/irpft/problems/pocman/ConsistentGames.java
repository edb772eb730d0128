package org.irpft.problems.pocman;

import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Recovery;
import org.irpft.problems.pocman.Pocman.Move;

/**
 * Refills a depleted filter with old particles that are changed to explain the latest observation. The food in unexplored
 * cells is drawn again from its prior, which is also its exact posterior. If that is not enough, ghosts and nearby food
 * are moved, without regard to earlier observations. A draw that still contradicts the observation gets weight 0 in the
 * filter.
 */
record ConsistentGames(Pocman problem) implements Recovery<Game, Move, Integer> {
    private static final int STEP_ATTEMPTS = 8;
    private static final int CELL_ATTEMPTS = 4 * Maze.CELLS;

    @Override
    public Game draw(Belief<Game> prior, Move move, Integer observation, UniformRandomProvider random) {
        Game game = prior.sample(random);
        Game next = stepWithNewFood(game, move, random);
        for (int attempt = 1; attempt < STEP_ATTEMPTS && Pocman.observation(next) != observation; attempt++) {
            if (next.isCaught()) {
                game = game.withGhosts(withoutGhostsNear(game.ghosts, next.cell, random));
            }
            next = stepWithNewFood(game, move, random);
        }
        return withSmell(withGhostSigns(next, observation & Pocman.GHOST_SIGNS, random), observation, random);
    }

    private Game stepWithNewFood(Game game, Move move, UniformRandomProvider random) {
        Cells food = game.food.minus(game.unexplored).plus(game.unexplored.randomHalf(random));
        return problem.nextState(game.withFood(food), move, random);
    }

    private static long withoutGhostsNear(long ghosts, int pocman, UniformRandomProvider random) {
        return confined(ghosts, cell -> Maze.pathLength(pocman, cell) > 1, random);
    }

    private static Game withGhostSigns(Game game, int signs, UniformRandomProvider random) {
        IntPredicate possible = cell -> cell != game.cell && (Maze.ghostSigns(game.cell, cell) & ~signs) == 0;
        long ghosts = confined(game.ghosts, possible, random);
        int first = random.nextInt(Ghosts.COUNT);
        for (int i = 0; i < Ghosts.COUNT && Ghosts.signs(ghosts, game.cell) != signs; i++) {
            int ghost = (first + i) % Ghosts.COUNT;
            int missing = signs & ~Ghosts.signs(ghosts, game.cell);
            int cell = randomCell(
                    other -> possible.test(other) && (Maze.ghostSigns(game.cell, other) & missing) != 0,
                    Ghosts.cell(ghosts, ghost),
                    random);
            ghosts = Ghosts.with(ghosts, ghost, cell);
        }
        return game.withGhosts(ghosts);
    }

    /** Moves each ghost whose cell is not allowed to a random cell that is allowed. */
    private static long confined(long ghosts, IntPredicate allowed, UniformRandomProvider random) {
        long confined = ghosts;
        for (int ghost = 0; ghost < Ghosts.COUNT; ghost++) {
            int cell = Ghosts.cell(ghosts, ghost);
            if (!allowed.test(cell)) {
                confined = Ghosts.with(confined, ghost, randomCell(allowed, cell, random));
            }
        }
        return confined;
    }

    private static Game withSmell(Game game, int observation, UniformRandomProvider random) {
        if (((Pocman.observation(game) ^ observation) & Pocman.SMELLS_FOOD) == 0) {
            return game;
        }
        Cells block = Maze.block(game.cell);
        if ((observation & Pocman.SMELLS_FOOD) == 0) {
            return game.withFood(game.food.minus(block)).withEvents(game.events & ~Game.ATE_FOOD);
        }
        int cell = randomCell(other -> block.contains(other) && Maze.POSSIBLE_FOOD.contains(other), game.cell, random);
        return cell == game.cell
                ? game.withEvents(game.events | Game.ATE_FOOD)
                : game.withFood(game.food.plus(Cells.of(cell)));
    }

    private static int randomCell(IntPredicate allowed, int otherwise, UniformRandomProvider random) {
        for (int attempt = 0; attempt < CELL_ATTEMPTS; attempt++) {
            int cell = random.nextInt(Maze.CELLS);
            if (allowed.test(cell)) {
                return cell;
            }
        }
        return otherwise;
    }
}
