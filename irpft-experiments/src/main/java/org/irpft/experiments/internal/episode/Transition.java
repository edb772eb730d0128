package org.irpft.experiments.internal.episode;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.irpft.api.Belief;

/**
 * The result of a step, as a {@link Watcher} sees it.
 *
 * @param belief the agent's belief after the step; empty if the episode has ended
 * @param entropy estimates the entropy of the posterior belief on demand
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
