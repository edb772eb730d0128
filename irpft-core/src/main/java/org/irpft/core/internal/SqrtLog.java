package org.irpft.core.internal;

import java.util.stream.IntStream;

/** Computes √(ln N) for the UCB rule, with a table for the small N that most nodes have. */
public final class SqrtLog {
    private static final double[] TABLE = IntStream.range(0, 1024)
            .mapToDouble(visits -> Math.sqrt(Math.log(visits)))
            .toArray();

    private SqrtLog() {}

    public static double of(long visits) {
        return visits >= 0 && visits < TABLE.length ? TABLE[(int) visits] : Math.sqrt(Math.log((double) visits));
    }
}
