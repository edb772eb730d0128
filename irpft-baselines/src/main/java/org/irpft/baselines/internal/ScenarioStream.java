package org.irpft.baselines.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.LongProvider;

/**
 * The SplitMix64 generator, with a seed that can be set again. Every step of every scenario has its own stream, and the library's
 * generator would have to be allocated anew for each.
 */
final class ScenarioStream extends LongProvider {
    private long state;

    /** Returns this generator, at the start of the stream of the seed. */
    UniformRandomProvider restart(long seed) {
        state = seed;
        resetCachedState();
        return this;
    }

    @Override
    public long next() {
        state += 0x9e3779b97f4a7c15L;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
