package org.irpft.core.internal.key;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The weight of each value of a category, as working memory. */
final class Chances {
    private static final int TABLE_STEPS = 1024;
    private static final int LONGEST_SCAN = 32;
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

    /** Of each value with arcsin √p rounded to so many levels a radian, in any order. */
    long hash(double levels) {
        long hash = 0;
        for (int place = 0; place < size; place++) {
            long level =
                    Math.round(levels * ARCSINES[(int) (Math.sqrt(Math.min(1, totals[place])) * TABLE_STEPS + 0.5)]);
            hash += level * StableHash.mix(Double.doubleToRawLongBits(labels[place]));
        }
        return hash;
    }
}
