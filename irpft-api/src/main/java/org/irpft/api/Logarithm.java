package org.irpft.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A fast natural logarithm, whose error is at most 1e-15 · max(1, |ln x|). Unlike {@link Math#log},
 * this code can be inlined, so the processor can overlap the iterations of a loop over particles.
 */
final class Logarithm {
    private static final int FRACTION_BITS = 52;
    private static final int TABLE_BITS = 7;
    private static final int STEPS = 1 << TABLE_BITS;
    private static final double LN_2 = Math.log(2);
    private static final double[] INVERSES = IntStream.range(0, STEPS)
            .mapToDouble(i -> (double) STEPS / (STEPS + i))
            .toArray();
    private static final double[] LOGS =
            Arrays.stream(INVERSES).map(inverse -> -StrictMath.log(inverse)).toArray();

    private Logarithm() {}

    /**
     * Returns ln x. Writes x = 2^e·c·(1 + r), with c from the table and r below 1/128, so that a
     * short series gives ln(1 + r).
     */
    static double of(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return Math.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        long exponent = (bits >> FRACTION_BITS) - Double.MAX_EXPONENT;
        int step = (int) (bits >> (FRACTION_BITS - TABLE_BITS)) & (STEPS - 1);
        double r = Double.longBitsToDouble(bits - (exponent << FRACTION_BITS)) * INVERSES[step] - 1;
        double square = r * r;
        double rest = r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25 - square * (1.0 / 6));
        return (double) exponent * LN_2 + LOGS[step] + r + square * rest;
    }
}
