package org.irpft.core.internal;

import java.util.Locale;
import java.util.Optional;

/** When a filter's figures deserve a warning, and what helps. The agent, the report and the model check all ask here. */
public final class Warnings {
    private static final double MOST_COLLAPSES = 0.4;
    private static final double FEWEST_DISTINCT = 10;
    private static final double LEAST_DISTINCT_SHARE = 0.15;

    private Warnings() {}

    /**
     * A warning if too many updates collapsed.
     *
     * @param whose such as {@code the search's}
     * @param key the setting that gives it more particles
     */
    public static Optional<String> ofCollapse(
            String whose, double collapsedShare, double effectiveParticles, String key) {
        return collapsedShare > MOST_COLLAPSES
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "one particle took nearly all the weight in %.0f %% of %s updates (%.1f effective particles on average)."
                                + " What was never observed then passes for known, and entropy estimates saturate."
                                + " Raise %s, or give the model a wider sensor than the world's",
                        100 * collapsedShare,
                        whose,
                        effectiveParticles,
                        key))
                : Optional.empty();
    }

    /** A warning if a filter has lost nearly all of its different values. */
    public static Optional<String> ofSameness(double distinct, int particles) {
        return distinct < FEWEST_DISTINCT && distinct <= LEAST_DISTINCT_SHARE * particles
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the filter's %d particles ended with %.0f different value(s) of a part of the state that has no noise,"
                                + " so it is surer of that part than it should be. Give the problem a Rejuvenation and set"
                                + " filter.rejuvenate, or raise filter.particles",
                        particles,
                        distinct))
                : Optional.empty();
    }
}
