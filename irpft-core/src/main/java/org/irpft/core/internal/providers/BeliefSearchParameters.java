package org.irpft.core.internal.providers;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.irpft.api.Objective;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.filter.Filters;

/** The keys of a search whose nodes are particle beliefs. */
public record BeliefSearchParameters(
        @Parameter(doc = BELIEF_DOC) Optional<Part<FilterProvider<?>>> belief,

        @Parameter(doc = PARTICLES_DOC, min = 1, max = Limits.PARTICLES)
        int particles,

        @Parameter(
                doc = "the largest number of belief updates for one decision; a simulation that has begun is finished",
                min = 1,
                max = Limits.SIMULATIONS)
        OptionalInt updates,

        @Inline SearchParameters search) {
    static final String BELIEF_DOC =
            "the filter that updates the beliefs of the search; with none, that of the agent (ir-pft needs particles)";
    static final String PARTICLES_DOC =
            "the number of particles in each belief of the search; with ekf or ukf, the number of samples that estimate a reward";
    static final BeliefSearchParameters DEFAULT = new BeliefSearchParameters(
            Optional.empty(), Limits.DEFAULT_SEARCH_PARTICLES, OptionalInt.empty(), SearchParameters.DEFAULT);

    /** Starts a search with these keys, on the objective with the filter that the key {@code belief} names. */
    <S, A, O> TreeSearch<S, A, O> start(
            Function<Objective<S, A, O>, TreeSearch<S, A, O>> algorithm, Objective<S, A, O> given) {
        Objective<S, A, O> objective = withBelief(given, belief);
        TreeSearch<S, A, O> builder = algorithm.apply(objective);
        updates.ifPresent(builder::updates);
        return search.applyTo(builder, objective).particles(particles);
    }

    static <S, A, O> Objective<S, A, O> withBelief(
            Objective<S, A, O> objective, Optional<Part<FilterProvider<?>>> belief) {
        return belief.map(filter -> Filters.apply(objective, filter)).orElse(objective);
    }
}
