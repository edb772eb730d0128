package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.KeyProvider;

/** The key {@code moments}. */
public final class MomentsProvider extends KeyProvider<MomentsProvider.Parameters> {
    public record Parameters(
            @Parameter(doc = "a cell's width, in deviations of its beliefs", min = 1e-6, max = 1e6)
            double resolution) {}

    public MomentsProvider() {
        super(
                "moments",
                "the mean and spread on each axis, and the chances of each category",
                new Parameters(BeliefKey.USUAL_RESOLUTION));
    }

    @Override
    public <S, A, O> BeliefKey<S> create(Parameters parameters, Objective<S, A, O> objective) {
        return BeliefKey.moments(objective.problem(), parameters.resolution());
    }
}
