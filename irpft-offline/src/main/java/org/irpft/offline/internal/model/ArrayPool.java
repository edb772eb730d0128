package org.irpft.offline.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Stores equal arrays once, and hashes all that pass through it. The tables of a factored model repeat from one visible value
 * to the next, so sharing them saves most of the memory and keeps them in the processor's cache.
 */
final class ArrayPool {
    private final Map<Long, int[]> integers = new HashMap<>();
    private final Map<Long, double[]> reals = new HashMap<>();
    private long fingerprint;
    private long bytes;

    /** Returns an array that holds the first entries of a buffer. */
    int[] share(int[] buffer, int length) {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = mix(hash, buffer[i]);
        }
        note(hash);
        int[] known = integers.get(hash);
        if (known == null || !Arrays.equals(known, 0, known.length, buffer, 0, length)) {
            known = Arrays.copyOf(buffer, length);
            integers.put(hash, known);
            bytes += (long) Integer.BYTES * length;
        }
        return known;
    }

    /** Returns an array that holds the first entries of a buffer. */
    double[] share(double[] buffer, int length) {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = mix(hash, Double.doubleToRawLongBits(buffer[i] + 0.0));
        }
        note(hash);
        double[] known = reals.get(hash);
        if (known == null || !Arrays.equals(known, 0, known.length, buffer, 0, length)) {
            known = Arrays.copyOf(buffer, length);
            reals.put(hash, known);
            bytes += (long) Double.BYTES * length;
        }
        return known;
    }

    /** Adds a number to the fingerprint. Stored policies hold fingerprints, so the hash must never change. */
    void note(long number) {
        fingerprint = mix(fingerprint, number);
    }

    static long mix(long hash, long number) {
        long mixed = (hash + number + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    long fingerprint() {
        return fingerprint;
    }

    long bytes() {
        return bytes;
    }
}
