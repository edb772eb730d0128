package org.irpft.core.internal.key;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Working memory that sums the probability of each value of a categorical axis. */
final class CategoryProbabilities {
    private static final int TABLE_STEPS = 1024;
    private static final int LONGEST_SCAN = 32;
    private static final long RARE_GROUP = StableHash.mix(-1);

    /**
     * The probability below which a value has level 0 at the default resolution. A coarser resolution is meant to ignore larger
     * probabilities too, and stored knowledge depends on the cells that it gives.
     */
    private static final double RARE_BELOW = 1 / 144.5;

    private static final double[] ARCSINES = IntStream.rangeClosed(0, TABLE_STEPS)
            .mapToDouble(i -> StrictMath.asin((double) i / TABLE_STEPS))
            .toArray();

    private double[] labels = new double[0];
    private double[] totals = new double[0];
    private int size;

    void count(double[] values, double[] weights, int entries) {
        if (labels.length < entries) {
            labels = new double[entries];
            totals = new double[entries];
        }
        size = 0;
        Map<Double, Integer> places = Map.of();
        for (int i = 0; i < entries; i++) {
            int place = 0;
            while (place < Math.min(size, LONGEST_SCAN) && labels[place] != values[i]) {
                place++;
            }
            if (place == LONGEST_SCAN) {
                places = places.isEmpty() ? new HashMap<>() : places;
                place = places.computeIfAbsent(values[i] + 0.0, unused -> size);
            }
            if (place == size) {
                labels[size] = values[i] + 0.0;
                totals[size++] = 0;
            }
            totals[place] += weights[i];
        }
    }

    /**
     * Returns a hash of each value with its level, in any order. The level of a probability p is arcsin √p, rounded to so
     * many levels a radian. Rare values of level 0 count only as a group.
     */
    long hash(double levels) {
        long hash = 0;
        double rareMass = 0;
        for (int place = 0; place < size; place++) {
            long level = level(totals[place], levels);
            hash += level * labelHash(place);
            rareMass += level == 0 && totals[place] < RARE_BELOW ? totals[place] : 0;
        }
        return hash + level(rareMass, levels) * (rareMass > 0.5 ? hashOfRareValues(levels) : RARE_GROUP);
    }

    private static long level(double probability, double levels) {
        return Math.round(levels * ARCSINES[(int) (Math.sqrt(Math.min(1, probability)) * TABLE_STEPS + 0.5)]);
    }

    private long labelHash(int place) {
        return StableHash.mix(Double.doubleToRawLongBits(labels[place]));
    }

    /**
     * Tells apart beliefs that are spread over very many values, by the binary logarithm of their effective number of values
     * and by a weighted MinHash. The MinHash is the value with the least −ln(u) / p, where u in (0, 1] is a hash of the value.
     * Two beliefs have the same MinHash about as often as they overlap, and disjoint beliefs never do.
     */
    private long hashOfRareValues(double levels) {
        long minHash = 0;
        double least = Double.POSITIVE_INFINITY;
        double squares = 0;
        for (int place = 0; place < size; place++) {
            if (totals[place] > 0 && totals[place] < RARE_BELOW && level(totals[place], levels) == 0) {
                double uniform = (double) ((labelHash(place) >>> 11) + 1) * 0x1p-53;
                double rank = -StrictMath.log(uniform) / totals[place];
                if (rank < least) {
                    least = rank;
                    minHash = labelHash(place);
                }
                squares += totals[place] * totals[place];
            }
        }
        return StableHash.mix(minHash + Math.getExponent(Math.sqrt(2) / squares));
    }
}
