package org.irpft.problems.internal;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Recovery;

/** For sensors whose density is never exactly zero. */
public final class Recoveries {
    private Recoveries() {}

    /** A recovery that steps in when no particle's log likelihood is above the bound. */
    public static <S, A, O> Optional<Recovery<S, A, O>> below(double bound, Recovery<S, A, O> source) {
        return Optional.of(new Recovery<>() {
            @Override
            public S draw(Belief<S> prior, A action, O observation, UniformRandomProvider random) {
                return source.draw(prior, action, observation, random);
            }

            @Override
            public double leastLogLikelihood() {
                return bound;
            }
        });
    }
}
