package org.irpft.offline.internal.providers;

import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.SetUp;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.toolkit.Simulator;

/** The leaf value {@code sarsop}. */
public final class SarsopLeafProvider extends LeafProvider<SolvedBounds.Parameters> {
    private final WorkCache cache = new WorkCache();

    /** For {@link ServiceLoader}. */
    public SarsopLeafProvider() {
        super(
                "sarsop",
                "the offline solver's lower bound, over an infinite horizon; needs a tabular model",
                SolvedBounds.Parameters.DEFAULTS);
    }

    @Override
    public <S, A, O> Leaf<S, A> create(SolvedBounds.Parameters parameters, Objective<S, A, O> objective) {
        SolvedBounds<S> bounds = new SolvedBounds<>(parameters, objective, cache);
        return new Leaf<>() {
            @Override
            public void prepare(SetUp setUp) {
                bounds.prepare(setUp);
            }

            @Override
            public double value(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
                return bounds.lower(belief);
            }
        };
    }
}
