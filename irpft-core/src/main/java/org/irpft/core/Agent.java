package org.irpft.core;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.Rejuvenation;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A planner and a particle filter, for one episode of your own control loop: {@link #plan}, act, {@link #update}, and
 * again. It serves one thread.
 */
public final class Agent<S, A, O> {
    private final Planner<S, A> planner;
    private final ParticleFilter<S, A, O> filter;
    private final UniformRandomProvider plannerRandom;
    private Health searchHealth = Health.UNKNOWN;

    private Agent(Planner<S, A> planner, ParticleFilter<S, A, O> filter, UniformRandomProvider plannerRandom) {
        this.planner = planner;
        this.filter = filter;
        this.plannerRandom = plannerRandom;
    }

    /** Starts an agent. The planner must be new, because it carries what it learns through the episode. */
    public static <S, A, O> Builder<S, A, O> builder(Objective<S, A, O> objective, Planner<S, A> planner) {
        return new Builder<>(objective, planner);
    }

    /** Plans within the planner's own budget. */
    public Decision<A> plan() {
        return plan(Deadline.none());
    }

    /** Plans until the time is up or the planner's own budget is spent. It may overrun by one simulation or graft, or by a few that take microseconds. */
    public Decision<A> plan(Duration timeLimit) {
        return plan(Deadline.after(timeLimit));
    }

    private Decision<A> plan(Deadline deadline) {
        Decision<A> decision =
                requireNonNull(planner.plan(filter.belief(), deadline, plannerRandom), "Planner.plan returned null");
        searchHealth = searchHealth.plus(decision.health());
        return decision;
    }

    /**
     * Takes in the action really taken, which need not be the one planned, and what was observed.
     *
     * @return the belief reward of the step
     * @see ParticleFilter#update
     */
    public double update(A action, O observation) {
        double reward = filter.update(action, observation);
        planner.advance(action);
        return reward;
    }

    /** The belief reward of the step that ended the episode. */
    public double end(A action, O observation) {
        return filter.end(action, observation);
    }

    /** The model that it plans on. */
    public Pomdp<S, A, O> problem() {
        return filter.problem();
    }

    /** The current belief. */
    public Belief<S> belief() {
        return filter.belief();
    }

    /** See {@link ParticleFilter#entropy}. */
    public OptionalDouble entropy() {
        return filter.entropy();
    }

    /** See {@link ParticleFilter#effectiveParticles}. */
    public double effectiveParticles() {
        return filter.effectiveParticles();
    }

    /** How often the filter has had to recover. */
    public int depletions() {
        return filter.depletions();
    }

    /** How evenly the observations so far spread their weight over the filter's particles. */
    public Health health() {
        return filter.health();
    }

    /** See {@link ParticleFilter#distinctParticles}. */
    public OptionalInt distinctParticles() {
        return filter.distinctParticles();
    }

    /** What is wrong with the filter or the search's particles so far, and what would help. Empty if all is well. */
    public List<String> warnings() {
        return Stream.concat(
                        Warnings.ofCollapse(
                                "the search's",
                                searchHealth.collapsedShare(),
                                searchHealth.effectiveParticles(),
                                "the search's particles")
                                .stream(),
                        Stream.concat(filter.warnings().stream(), planner.warnings().stream()))
                .toList();
    }

    /** The settings of an agent. */
    public static final class Builder<S, A, O> {
        private final Objective<S, A, O> objective;
        private final Planner<S, A> planner;
        private int particles = 1000;
        private long seed = 1;
        private OnDepletion onDepletion = OnDepletion.RECOVER;
        private boolean rejuvenate;
        private @Nullable Belief<S> start;

        private Builder(Objective<S, A, O> objective, Planner<S, A> planner) {
            this.objective = requireNonNull(objective, "objective");
            this.planner = requireNonNull(planner, "planner");
        }

        /** The size of the agent's filter; by default 1000. A search with fewer particles draws its root from them. */
        public Builder<S, A, O> particles(int count) {
            particles = Require.between("particles", count, 1, Limits.PARTICLES);
            return this;
        }

        /** Fixes all the agent's draws; by default 1. The filter and the planner get a stream each. */
        public Builder<S, A, O> seed(long value) {
            seed = value;
            return this;
        }

        /** By default {@link OnDepletion#RECOVER}. */
        public Builder<S, A, O> onDepletion(OnDepletion rule) {
            onDepletion = requireNonNull(rule, "rule");
            return this;
        }

        /** Whether the filter uses the problem's {@link Rejuvenation}; by default it does not. */
        public Builder<S, A, O> rejuvenate(boolean spread) {
            rejuvenate = spread;
            return this;
        }

        /** A belief to start from, in place of the problem's initial one. */
        public Builder<S, A, O> startingAt(Belief<S> belief) {
            start = requireNonNull(belief, "belief");
            return this;
        }

        /** The agent. */
        public Agent<S, A, O> build() {
            UniformRandomProvider random = Streams.of(seed, 0);
            ParticleFilter<S, A, O> filter = start == null
                    ? ParticleFilter.of(objective, particles, onDepletion, random)
                    : ParticleFilter.startingAt(start, objective, particles, onDepletion, random);
            return new Agent<>(planner, rejuvenate ? filter.rejuvenating() : filter, Streams.of(seed, 1));
        }
    }
}
