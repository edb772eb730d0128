package org.irpft.core.internal.reuse;

import java.util.function.Supplier;
import org.irpft.core.CandidateDistance;
import org.irpft.core.Likelihood;
import org.jspecify.annotations.Nullable;

/**
 * The settings of subtree reuse, as the builder collects them. The setters of {@code TreeSearch}
 * document each setting.
 */
public final class ReuseSettings<S, A> {
    public int minVisits = 10;
    public int poolSteps = 1;
    public Likelihood likelihood = Likelihood.ORDERED;
    public double minLikelihoodRatio;
    public boolean normalise = true;
    public boolean freshFirst = true;
    public boolean effectiveVisits;

    public @Nullable Supplier<CandidateDistance<S, A>> distance;
}
