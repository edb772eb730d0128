package org.irpft.baselines.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.Beliefs;

/**
 * The agent's belief as non-terminal particles of positive weight.
 *
 * @param share the probability of the non-terminal states, which scales every value
 */
public record RootParticles<S>(Belief<S> live, double share) {
    /** The number of particles that are drawn from a continuous belief, such as a Gaussian. */
    private static final int DRAWS = 2000;

    /** Returns nothing if the belief is continuous and all draws from it are terminal, although the episode continues. */
    public static <S> Optional<RootParticles<S>> of(
            Belief<S> belief, Pomdp<S, ?, ?> problem, UniformRandomProvider random) {
        if (!belief.isContinuous()) {
            return Optional.of(new RootParticles<>(Beliefs.live(belief, problem), Beliefs.liveShare(belief, problem)));
        }
        List<S> live = Beliefs.draws(belief, DRAWS, random).stream()
                .filter(state -> !problem.isTerminal(state))
                .toList();
        return live.isEmpty()
                ? Optional.empty()
                : Optional.of(new RootParticles<>(Belief.of(live), (double) live.size() / DRAWS));
    }
}
