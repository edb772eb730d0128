package org.irpft.problems.pocman;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.simple.RandomSource;
import org.irpft.problems.pocman.Pocman.Move;
import org.junit.jupiter.api.Test;

/** Random play never clears the maze, so this test builds the state. */
class LastFoodTest {
    @Test
    void theLastFoodPaysAThousandInsteadOfTenAndEndsTheEpisode() {
        Pocman problem = new Pocman();
        Game game = new Game(Maze.cell(0, 0), Ghosts.AT_START, 0, 0, Cells.of(Maze.cell(1, 0)), Cells.NONE);
        Game next = problem.nextState(game, Move.EAST, RandomSource.XO_SHI_RO_256_PP.create(1L));
        assertThat(problem.reward(game, Move.EAST, next)).isEqualTo(999);
        assertThat(problem.isTerminal(next)).isTrue();
        assertThat(Pocman.observation(next) & Pocman.SMELLS_FOOD).isNotZero();
    }
}
