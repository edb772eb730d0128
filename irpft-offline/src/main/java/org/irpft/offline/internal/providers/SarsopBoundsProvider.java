package org.irpft.offline.internal.providers;

import java.util.ServiceLoader;
import org.irpft.api.Objective;
import org.irpft.api.ValueBounds;
import org.irpft.core.parts.BoundsProvider;

/** The bounds {@code sarsop}. */
public final class SarsopBoundsProvider extends BoundsProvider<SolvedBounds.Parameters> {
    private final WorkCache cache = new WorkCache();

    /** For {@link ServiceLoader}. */
    public SarsopBoundsProvider() {
        super(
                "sarsop",
                "the certified bounds of the offline solver; needs a tabular model",
                SolvedBounds.Parameters.DEFAULTS);
    }

    @Override
    public <S, A, O> ValueBounds<S> create(SolvedBounds.Parameters parameters, Objective<S, A, O> objective) {
        return new SolvedBounds<>(parameters, objective, cache);
    }
}
