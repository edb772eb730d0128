package org.irpft.core.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Makes independent random streams. Each stream is identified by a seed and a path of numbers. */
public final class Streams {
    private static final int STATE_WORDS = 4;

    private Streams() {}

    /** Returns the xoshiro256++ generator for this seed and path. */
    public static UniformRandomProvider of(long seed, long... path) {
        UniformRandomProvider mixer = splitMix(derive(seed, path));
        return RandomSource.XO_SHI_RO_256_PP.create(mixer.longs(STATE_WORDS).toArray());
    }

    /**
     * Returns a seed for this path. Each number is hashed in turn, so that similar seeds and paths give unrelated
     * streams.
     */
    public static long derive(long seed, long... path) {
        long hash = splitMix(seed).nextLong();
        for (long part : path) {
            hash = splitMix(hash + part).nextLong();
        }
        return hash;
    }

    private static UniformRandomProvider splitMix(long seed) {
        return RandomSource.SPLIT_MIX_64.create(seed);
    }
}
