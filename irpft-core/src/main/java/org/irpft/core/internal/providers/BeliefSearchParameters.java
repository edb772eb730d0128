package org.irpft.core.internal.providers;

import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Limits;

/** The keys of a search whose nodes are particle beliefs. */
public record BeliefSearchParameters(
        @Parameter(doc = "the particles of each belief in the tree", min = 1, max = Limits.PARTICLES)
        int particles,

        @Inline SearchParameters search) {
    static final BeliefSearchParameters DEFAULT = new BeliefSearchParameters(20, SearchParameters.DEFAULT);

    <S, A, O> TreeSearch<S, A, O> applyTo(TreeSearch<S, A, O> builder) {
        return search.applyTo(builder).particles(particles);
    }
}
