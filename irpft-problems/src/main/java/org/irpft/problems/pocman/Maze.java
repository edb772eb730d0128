package org.irpft.problems.pocman;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.irpft.api.Landmark;

/**
 * The maze, as tables that are computed once. The open cells are numbered from 0, and the directions north, east, south and
 * west are numbered from 0 to 3. The cell (0, 0) is at the bottom left.
 */
final class Maze {
    static final int DIRECTIONS = 4;
    static final int WALL = -1;

    /** '#' is a wall, '_' is bare floor, '.' has food with probability ½, and 'P' has a power pill. */
    private static final List<String> ROWS_FROM_TOP = List.of(
            ".................",
            ".##.###.#.###.##.",
            "P...............P",
            ".##.#.#####.#.##.",
            "....#...#...#....",
            "###.###.#.###.###",
            "###.#_______#.###",
            "###.#_#___#_#.###",
            "___.#_#___#_#.___",
            "###.#_#####_#.###",
            "###.#_______#.###",
            "###.#.#####.#.###",
            ".................",
            ".##.###.#.###.##.",
            "P.#...........#.P",
            "#.#.#.#####.#.#.#",
            "....#...#...#....",
            ".######.#.######.",
            ".................");

    private static final int WIDTH = 17;
    private static final int HEIGHT = 19;
    private static final int WRAPPING_ROW = 10;
    private static final int HEARING_RANGE = 2;
    private static final int[] DX = {0, 1, 0, -1};
    private static final int[] DY = {1, 0, -1, 0};

    /** The number y·WIDTH + x of each open cell, in increasing order. */
    private static final int[] SQUARES = IntStream.range(0, WIDTH * HEIGHT)
            .filter(square -> symbol(square % WIDTH, square / WIDTH) != '#')
            .toArray();

    static final int CELLS = SQUARES.length;

    private static final int[] X =
            Arrays.stream(SQUARES).map(square -> square % WIDTH).toArray();
    private static final int[] Y =
            Arrays.stream(SQUARES).map(square -> square / WIDTH).toArray();
    private static final int[] NEIGHBOURS = IntStream.range(0, CELLS * DIRECTIONS)
            .map(index -> findNeighbour(index / DIRECTIONS, index % DIRECTIONS))
            .toArray();
    private static final int[] EXITS =
            IntStream.range(0, CELLS).map(Maze::findExits).toArray();
    private static final Cells[] BLOCKS = IntStream.range(0, CELLS)
            .mapToObj(cell -> where(other -> Math.abs(X[other] - X[cell]) <= 1 && Math.abs(Y[other] - Y[cell]) <= 1))
            .toArray(Cells[]::new);
    private static final short[][] GHOST_SIGNS =
            IntStream.range(0, CELLS).mapToObj(Maze::findGhostSigns).toArray(short[][]::new);
    private static final byte[][] PATH_LENGTHS =
            IntStream.range(0, CELLS).mapToObj(Maze::findPathLengths).toArray(byte[][]::new);

    static final Cells PILLS = where(cell -> symbol(X[cell], Y[cell]) == 'P');
    static final Cells POSSIBLE_FOOD = where(cell -> symbol(X[cell], Y[cell]) == '.');

    private Maze() {}

    /** Returns the number of the cell at (x, y), or {@link #WALL}. */
    static int cell(int x, int y) {
        return symbol(x, y) == '#' ? WALL : Arrays.binarySearch(SQUARES, y * WIDTH + x);
    }

    static int x(int cell) {
        return X[cell];
    }

    static int y(int cell) {
        return Y[cell];
    }

    /** Returns the next cell in a direction, or {@link #WALL}. */
    static int neighbour(int cell, int direction) {
        return NEIGHBOURS[cell * DIRECTIONS + direction];
    }

    /** Returns the open directions, as one bit for each direction. */
    static int exits(int cell) {
        return EXITS[cell];
    }

    /** Returns the open cells in the 3 × 3 block around a cell. */
    static Cells block(int cell) {
        return BLOCKS[cell];
    }

    /** Returns the bits of the observation that a ghost in the given cell sets. */
    static int ghostSigns(int pocman, int ghost) {
        return GHOST_SIGNS[pocman][ghost];
    }

    /** Returns the number of moves on a shortest path. */
    static int pathLength(int from, int to) {
        return PATH_LENGTHS[from][to];
    }

    static int manhattanDistance(int from, int to) {
        return Math.abs(X[from] - X[to]) + Math.abs(Y[from] - Y[to]);
    }

    /** Returns the dot product of a direction with the vector from one cell to another. */
    static int along(int direction, int from, int to) {
        return DX[direction] * (X[to] - X[from]) + DY[direction] * (Y[to] - Y[from]);
    }

    static Cells where(IntPredicate test) {
        return IntStream.range(0, CELLS).filter(test).mapToObj(Cells::of).reduce(Cells.NONE, Cells::plus);
    }

    /** Returns the pills, and a segment for each side of an open cell that faces a wall. */
    static List<Landmark> landmarks() {
        List<Landmark> landmarks = new ArrayList<>();
        for (int cell = 0; cell < CELLS; cell++) {
            if (PILLS.contains(cell)) {
                landmarks.add(Landmark.point("power pill", X[cell], Y[cell]));
            }
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                if (neighbour(cell, direction) == WALL) {
                    double dx = DX[direction] / 2.0;
                    double dy = DY[direction] / 2.0;
                    double x = X[cell] + dx;
                    double y = Y[cell] + dy;
                    landmarks.add(Landmark.segment("wall", x - dy, y - dx, x + dy, y + dx));
                }
            }
        }
        return List.copyOf(landmarks);
    }

    private static char symbol(int x, int y) {
        return x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT
                ? '#'
                : ROWS_FROM_TOP.get(HEIGHT - 1 - y).charAt(x);
    }

    private static int findNeighbour(int cell, int direction) {
        int x = X[cell] + DX[direction];
        return cell(Y[cell] == WRAPPING_ROW ? Math.floorMod(x, WIDTH) : x, Y[cell] + DY[direction]);
    }

    private static int findExits(int cell) {
        return IntStream.range(0, DIRECTIONS)
                .map(direction -> neighbour(cell, direction) == WALL ? 0 : 1 << direction)
                .sum();
    }

    private static short[] findGhostSigns(int pocman) {
        short[] signs = new short[CELLS];
        for (int ghost = 0; ghost < CELLS; ghost++) {
            signs[ghost] = (short) (manhattanDistance(pocman, ghost) <= HEARING_RANGE ? Pocman.HEARS_GHOST : 0);
        }
        // Sight does not wrap around the maze.
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int seen = cell(X[pocman] + DX[direction], Y[pocman] + DY[direction]);
            while (seen != WALL) {
                signs[seen] = (short) (signs[seen] | 1 << direction);
                seen = cell(X[seen] + DX[direction], Y[seen] + DY[direction]);
            }
        }
        return signs;
    }

    private static byte[] findPathLengths(int from) {
        byte[] lengths = new byte[CELLS];
        Queue<Integer> frontier = new ArrayDeque<>(List.of(from));
        while (!frontier.isEmpty()) {
            int cell = frontier.remove();
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                int next = neighbour(cell, direction);
                if (next != WALL && next != from && lengths[next] == 0) {
                    lengths[next] = (byte) (lengths[cell] + 1);
                    frontier.add(next);
                }
            }
        }
        return lengths;
    }
}
