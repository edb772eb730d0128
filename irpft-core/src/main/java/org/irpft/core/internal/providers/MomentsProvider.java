package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.KeyProvider;

/** Provides the belief key {@code moments}. */
public final class MomentsProvider extends KeyProvider<MomentsProvider.Parameters> {
    public record Parameters(
            @Parameter(
                    doc = "the width of a cell, in standard deviations of the beliefs in the cell",
                    min = 1e-6,
                    max = 1e6)
            double resolution) {}

    public MomentsProvider() {
        super(
                "moments",
                "groups beliefs by the mean and standard deviation on each axis, and the "
                        + "probability of each category",
                new Parameters(BeliefKey.USUAL_RESOLUTION));
    }

    @Override
    public <S, A, O> BeliefKey<S> create(Parameters parameters, Objective<S, A, O> objective) {
        return BeliefKey.moments(objective.problem(), parameters.resolution());
    }
}
