package org.irpft.experiments.internal.episode;

import java.io.Serializable;
import java.util.OptionalInt;
import org.irpft.api.Health;

/**
 * The health of an episode's particles. What does not apply is NaN, and so is all of a row of format version 1.
 *
 * @param searchCollapsed the share of the search's updates that collapsed
 * @param distinct the filter's different values at the end, on the axis with the fewest
 */
public record Vitals(
        double searchEffective, double searchCollapsed, double filterEffective, double filterCollapsed, double distinct)
        implements Serializable {
    public static final Vitals UNKNOWN = of(Health.UNKNOWN, Health.UNKNOWN, OptionalInt.empty());

    static Vitals of(Health search, Health filter, OptionalInt distinct) {
        return new Vitals(
                search.effectiveParticles(),
                search.collapsedShare(),
                filter.effectiveParticles(),
                filter.collapsedShare(),
                distinct.isPresent() ? distinct.getAsInt() : Double.NaN);
    }
}
