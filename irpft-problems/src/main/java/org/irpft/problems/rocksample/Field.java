package org.irpft.problems.rocksample;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.problems.rocksample.RockSample.Cell;
import org.irpft.problems.rocksample.RockSample.State;

/** The size of the grid and the cells of the rocks. */
record Field(int size, List<Cell> rocks) {
    private static final List<Cell> CLASSIC_7 = cells(2, 0, 0, 1, 3, 1, 6, 3, 2, 4, 3, 4, 5, 5, 1, 6);
    private static final List<Cell> CLASSIC_11 =
            cells(0, 3, 0, 7, 1, 8, 2, 4, 3, 3, 3, 8, 4, 3, 5, 8, 6, 1, 9, 3, 9, 9);

    private static List<Cell> cells(int... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Cell(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }

    static Field of(RockSample.Parameters parameters) {
        int size = parameters.size();
        List<Cell> classic = size == 7 ? CLASSIC_7 : size == 11 ? CLASSIC_11 : List.of();
        if (parameters.layout().isEmpty() && classic.size() == parameters.rocks()) {
            return new Field(size, classic);
        }
        UniformRandomProvider random =
                RandomSource.SPLIT_MIX_64.create(parameters.layout().orElse(0));
        return new Field(
                size,
                random.ints(0, size * size)
                        .distinct()
                        .limit(parameters.rocks())
                        .mapToObj(cell -> new Cell(cell % size, cell / size))
                        .toList());
    }

    /** Returns the index of the rock in the rover's cell, or −1 if there is none. */
    int rockAt(State state) {
        for (int rock = 0; rock < rocks.size(); rock++) {
            if (rocks.get(rock).stepsTo(state.x(), state.y()) == 0) {
                return rock;
            }
        }
        return -1;
    }
}
