package org.irpft.core.internal;

/** Upper limits on the sizes that a user may set. They are far above any realistic use. */
public final class Limits {
    public static final int PARTICLES = 1_000_000;
    public static final int SIMULATIONS = 1_000_000_000;
    public static final int DEPTH = 1_000_000;
    public static final int THREADS = 1024;

    /** The number of particles in a search's beliefs, unless the user sets it. It is the largest count in the paper. */
    public static final int DEFAULT_SEARCH_PARTICLES = 20;

    private Limits() {}
}
