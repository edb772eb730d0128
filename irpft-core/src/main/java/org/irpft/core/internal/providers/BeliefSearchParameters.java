package org.irpft.core.internal.providers;

import java.util.OptionalInt;
import org.irpft.api.Objective;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Limits;

/** The keys of a search whose nodes are particle beliefs. */
public record BeliefSearchParameters(
        @Parameter(doc = "the particles of each belief in the tree", min = 1, max = Limits.PARTICLES)
        int particles,

        @Parameter(
                doc = "no simulation of a step starts after this many belief updates",
                min = 1,
                max = Limits.SIMULATIONS)
        OptionalInt updates,

        @Inline SearchParameters search) {
    static final BeliefSearchParameters DEFAULT =
            new BeliefSearchParameters(20, OptionalInt.empty(), SearchParameters.DEFAULT);

    <S, A, O> TreeSearch<S, A, O> applyTo(TreeSearch<S, A, O> builder, Objective<S, A, O> objective) {
        updates.ifPresent(builder::updates);
        return search.applyTo(builder, objective).particles(particles);
    }
}
