package org.irpft.experiments.internal.episode;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.irpft.api.Belief;

/**
 * What came of a step, for those who watch.
 *
 * @param belief the agent's after it; empty if the episode has ended
 * @param entropy estimates that of the posterior when it is asked
 */
public record Transition<S, O>(
        S next,
        O observation,
        double beliefReward,
        double stateReward,
        Optional<Belief<S>> belief,
        Supplier<OptionalDouble> entropy,
        double effectiveParticles,
        double planSeconds) {}
