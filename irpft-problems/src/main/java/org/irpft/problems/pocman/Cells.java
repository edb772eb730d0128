package org.irpft.problems.pocman;

import org.apache.commons.rng.UniformRandomProvider;

/** An immutable set of the maze's open cells, with one bit for each of up to 192 cell numbers. */
record Cells(long low, long middle, long high) {
    static final Cells NONE = new Cells(0, 0, 0);

    static Cells of(int cell) {
        long bit = 1L << (cell % Long.SIZE);
        int word = cell / Long.SIZE;
        return new Cells(word == 0 ? bit : 0, word == 1 ? bit : 0, word == 2 ? bit : 0);
    }

    boolean contains(int cell) {
        long word = cell < Long.SIZE ? low : cell < 2 * Long.SIZE ? middle : high;
        return (word >>> (cell % Long.SIZE) & 1) != 0;
    }

    boolean intersects(Cells other) {
        return ((low & other.low) | (middle & other.middle) | (high & other.high)) != 0;
    }

    boolean isEmpty() {
        return (low | middle | high) == 0;
    }

    int size() {
        return Long.bitCount(low) + Long.bitCount(middle) + Long.bitCount(high);
    }

    Cells plus(Cells other) {
        return new Cells(low | other.low, middle | other.middle, high | other.high);
    }

    /** Returns this same object if nothing is removed, so that successive states share it. */
    Cells minus(Cells other) {
        return intersects(other) ? new Cells(low & ~other.low, middle & ~other.middle, high & ~other.high) : this;
    }

    /** Keeps each cell independently with probability ½. */
    Cells randomHalf(UniformRandomProvider random) {
        return new Cells(low & random.nextLong(), middle & random.nextLong(), high & random.nextLong());
    }
}
