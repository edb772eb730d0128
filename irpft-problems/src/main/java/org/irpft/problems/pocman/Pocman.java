package org.irpft.problems.pocman;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Landmark;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.Recovery;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/**
 * Pocman eats food in a 17 × 19 maze while four ghosts hunt him. He senses the food and the ghosts only nearby or in a
 * straight line. The problem has far too many states to list.
 *
 * <p>A step costs 1, and walking into a wall costs 25 more. Food pays 10, and the last food pays 1000 instead and ends the
 * episode. Meeting a ghost pays 25 while the power of a pill lasts, and otherwise costs 100 and ends the episode.
 *
 * <p>An observation has ten exact bits. Bits 0 to 3 tell whether a ghost is in sight to the north, east, south and west.
 * Bits 4 to 7 tell whether each of these directions is open. Bit 8 tells whether the 3 × 3 block around Pocman held food
 * when he arrived. Bit 9 tells whether a ghost is within Manhattan distance 2. The observation is 0 when Pocman is caught.
 *
 * @since 0.3.0
 */
public final class Pocman implements Pomdp<Game, Pocman.Move, Integer> {
    /** An exact move by one cell. */
    public enum Move {
        NORTH(0),
        EAST(1),
        SOUTH(2),
        WEST(3);

        final int direction;

        Move(int direction) {
            this.direction = direction;
        }
    }

    /** The keys of {@code pocman}. */
    public record Parameters(
            @Parameter(doc = "the discount factor", above = 0, max = 1)
            double discount) {
        /** The benchmark's constants. */
        public static final Parameters DEFAULT = new Parameters(0.95);
    }

    /** Provides the problem {@code pocman}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "pocman",
                    "eat the food in a maze and avoid four ghosts, which are sensed only nearby or in a straight line",
                    Parameters.DEFAULT);
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new Pocman(parameters);
        }

        @Override
        public int steps() {
            return 90;
        }
    }

    static final int SMELLS_FOOD = 1 << 8;
    static final int HEARS_GHOST = 1 << 9;
    static final int GHOST_SIGNS = HEARS_GHOST | 0b1111;
    static final double FOOD_REWARD = 10;
    static final double GHOST_REWARD = 25;
    static final double CAUGHT_REWARD = -100;
    static final List<Move> MOVES = List.of(Move.values());
    private static final double STEP_REWARD = -1;
    private static final double WALL_REWARD = -25;
    private static final double LAST_FOOD_REWARD = 1000;
    private static final int POWER_STEPS = 15;
    private static final int START = Maze.cell(8, 6);
    private static final ActionSpace<Game, Move> ACTIONS = ActionSpace.of(MOVES);
    private static final Coordinates<Game> COORDINATES = axes();

    private final Parameters parameters;

    /** Creates the benchmark. */
    public Pocman() {
        this(Parameters.DEFAULT);
    }

    /** Creates the problem with another discount factor. */
    public Pocman(Parameters parameters) {
        this.parameters = parameters;
    }

    private static Coordinates<Game> axes() {
        Coordinates<Game> axes = Coordinates.of("x", Game::x).and("y", Game::y);
        for (int index = 0; index < Ghosts.COUNT; index++) {
            int ghost = index;
            axes = axes.and("ghost " + (ghost + 1) + " x", game -> game.ghostX(ghost))
                    .and("ghost " + (ghost + 1) + " y", game -> game.ghostY(ghost));
        }
        return axes.and("power", Game::power).and("food left", Game::foodLeft);
    }

    @Override
    public Game initialState(UniformRandomProvider random) {
        Cells food = Maze.POSSIBLE_FOOD.randomHalf(random).plus(Maze.PILLS);
        return new Game(START, Ghosts.AT_START, 0, 0, food, Maze.POSSIBLE_FOOD);
    }

    @Override
    public Game nextState(Game game, Move move, UniformRandomProvider random) {
        int ahead = Maze.neighbour(game.cell, move.direction);
        int cell = ahead == Maze.WALL ? game.cell : ahead;
        int power = Math.max(0, game.power - 1);
        long ghosts = Ghosts.moved(game.ghosts, cell, power > 0, random);
        int events = 0;
        int met = lastGhostMet(game.ghosts, ghosts, cell);
        if (met >= 0) {
            if (power == 0) {
                return new Game(cell, ghosts, 0, Game.CAUGHT, game.food, game.unexplored);
            }
            ghosts = Ghosts.with(ghosts, met, Ghosts.HOME);
            events = Game.ATE_GHOST;
        }
        Cells food = game.food;
        if (food.contains(cell)) {
            food = food.minus(Cells.of(cell));
            power = Maze.PILLS.contains(cell) ? POWER_STEPS : power;
            events |= Game.ATE_FOOD;
        }
        return new Game(cell, ghosts, power, events, food, game.unexplored.minus(Maze.block(cell)));
    }

    /** Returns the last ghost that is in the cell before or after its move, or −1 if there is none. */
    private static int lastGhostMet(long before, long after, int cell) {
        int ghost = Ghosts.COUNT - 1;
        while (ghost >= 0 && Ghosts.cell(before, ghost) != cell && Ghosts.cell(after, ghost) != cell) {
            ghost--;
        }
        return ghost;
    }

    @Override
    public Integer observe(Move move, Game next, UniformRandomProvider random) {
        return observation(next);
    }

    @Override
    public double logObservationDensity(Move move, Game next, Integer observation) {
        return observation(next) == observation ? 0 : Double.NEGATIVE_INFINITY;
    }

    static int observation(Game game) {
        if (game.isCaught()) {
            return 0;
        }
        boolean smellsFood = game.happened(Game.ATE_FOOD) || game.food.intersects(Maze.block(game.cell));
        return Ghosts.signs(game.ghosts, game.cell)
                | Maze.exits(game.cell) << Maze.DIRECTIONS
                | (smellsFood ? SMELLS_FOOD : 0);
    }

    @Override
    public double reward(Game game, Move move, Game next) {
        return STEP_REWARD
                + (next.cell == game.cell ? WALL_REWARD : 0)
                + (next.isCaught() ? CAUGHT_REWARD : 0)
                + (next.happened(Game.ATE_GHOST) ? GHOST_REWARD : 0)
                + (!next.happened(Game.ATE_FOOD) ? 0 : next.food.isEmpty() ? LAST_FOOD_REWARD : FOOD_REWARD);
    }

    @Override
    public ActionSpace<Game, Move> actions() {
        return ACTIONS;
    }

    @Override
    public double discount() {
        return parameters.discount();
    }

    @Override
    public boolean isTerminal(Game game) {
        return game.isCaught() || game.food.isEmpty();
    }

    @Override
    public Optional<Coordinates<Game>> coordinates() {
        return Optional.of(COORDINATES);
    }

    @Override
    public Optional<Policy<Game, Move>> rolloutPolicy() {
        return Optional.of(new EatAndEvade());
    }

    @Override
    public Optional<Recovery<Game, Move, Integer>> recovery() {
        return Optional.of(new ConsistentGames(this));
    }

    @Override
    public List<Landmark> landmarks() {
        return Maze.landmarks();
    }

    @Override
    public List<Metric<Game, Move, Integer>> metrics() {
        return List.of(
                Metric.rateAtLastStep(
                        "success", Better.HIGHER, step -> step.next().food.isEmpty()),
                Metric.rateAtAnyStep("caught", Better.LOWER, step -> step.next().isCaught()),
                Metric.sum("food_eaten", Better.HIGHER, step -> step.next().happened(Game.ATE_FOOD) ? 1 : 0));
    }
}
