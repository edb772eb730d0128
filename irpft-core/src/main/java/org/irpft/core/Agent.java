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
import org.irpft.core.internal.filter.AgentFilter;
import org.irpft.core.internal.filter.Filters;
import org.irpft.core.internal.filter.UpdaterFilter;
import org.jspecify.annotations.Nullable;

/**
 * A planner together with a filter, for one episode of your own control loop: call {@link #plan}, act, call {@link
 * #update}, and repeat. The filter is the one of the objective; see {@link Objective#withFilter}. An agent is used by
 * one thread.
 */
public final class Agent<S, A, O> {
    private final Planner<S, A> planner;
    private final Pomdp<S, A, O> problem;
    private final AgentFilter<S, A, O> filter;
    private final UniformRandomProvider plannerRandom;
    private Health searchHealth = Health.UNKNOWN;
    private boolean hasMoved;

    private Agent(
            Pomdp<S, A, O> problem,
            Planner<S, A> planner,
            AgentFilter<S, A, O> filter,
            UniformRandomProvider plannerRandom) {
        this.problem = problem;
        this.planner = planner;
        this.filter = filter;
        this.plannerRandom = plannerRandom;
    }

    /**
     * Returns a builder of an agent. The planner must be new, because a planner keeps what it learns during an episode.
     */
    public static <S, A, O> Builder<S, A, O> builder(Objective<S, A, O> objective, Planner<S, A> planner) {
        return new Builder<>(objective, planner);
    }

    /**
     * Conditions the initial belief on an observation that is made before the first action: b(s) ∝ Z(o | a, s)·b₀(s). No
     * transition happens, no reward is earned, and no step is counted.
     *
     * @param action the action whose sensor made the observation; it is not taken
     * @throws IllegalStateException after the first {@link #update}
     * @throws DepletionException if the belief cannot explain the observation, under {@link OnDepletion#FAIL}
     * @since 0.3.0
     */
    public void observeFirst(A action, O observation) {
        if (hasMoved) {
            throw new IllegalStateException("observeFirst must be called before the first update");
        }
        filter.observeFirst(requireNonNull(action, "action"), requireNonNull(observation, "observation"));
    }

    /** Chooses an action within the planner's own budget. */
    public Decision<A> plan() {
        return plan(Deadline.none());
    }

    /**
     * Chooses an action, and stops when the time limit or the planner's own budget is reached. The planner may exceed
     * the limit by the time of one simulation, or by a few microseconds if simulations are faster than that.
     */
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
     * Updates the belief with the action that was really taken, which may differ from the planned one, and with the
     * observation.
     *
     * @return the belief reward of the step
     * @throws DepletionException if the belief cannot explain the observation, under {@link OnDepletion#FAIL}
     */
    public double update(A action, O observation) {
        hasMoved = true;
        double reward = filter.update(action, observation);
        planner.advance(action, observation);
        return reward;
    }

    /** Returns the belief reward of the step that ended the episode. The belief stays unchanged. */
    public double end(A action, O observation) {
        return filter.end(action, observation);
    }

    /** Returns the model that the agent plans with. */
    public Pomdp<S, A, O> problem() {
        return problem;
    }

    /** Returns the current belief. Later updates do not change the returned object. */
    public Belief<S> belief() {
        return filter.belief();
    }

    /**
     * Returns the entropy of the latest posterior, in nats. It is empty before the first step, or if the objective has
     * no estimator.
     */
    public OptionalDouble entropy() {
        return filter.entropy();
    }

    /**
     * Returns the effective sample size 1 / Σw² of the latest step. It is NaN before the first step, or for a filter
     * without particles.
     */
    public double effectiveParticles() {
        return filter.effectiveParticles();
    }

    /** Returns the number of observations that the belief could not explain, after which the filter had to recover. */
    public int depletions() {
        return filter.depletions();
    }

    /** Returns statistics of the filter's particle weights over the steps so far. */
    public Health health() {
        return filter.health();
    }

    /** See {@link ParticleFilter#distinctParticles}. */
    public OptionalInt distinctParticles() {
        return filter.distinctParticles();
    }

    /**
     * Returns the problems that the filter and the planner have shown so far, each with what would help. The list is
     * empty if there are none.
     */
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

        /**
         * Sets the number of particles of the agent's filter. The default is 1000, and a filter without particles
         * ignores it.
         */
        public Builder<S, A, O> particles(int count) {
            particles = Require.between("particles", count, 1, Limits.PARTICLES);
            return this;
        }

        /**
         * Sets the seed of all the agent's random numbers. The default is 1. The filter and the planner get separate
         * streams.
         */
        public Builder<S, A, O> seed(long value) {
            seed = value;
            return this;
        }

        /**
         * Sets what happens when the belief cannot explain an observation. The default is {@link OnDepletion#RECOVER}.
         */
        public Builder<S, A, O> onDepletion(OnDepletion rule) {
            onDepletion = requireNonNull(rule, "rule");
            return this;
        }

        /** Sets whether the particle filter uses the problem's {@link Rejuvenation}. By default it does not. */
        public Builder<S, A, O> rejuvenate(boolean spread) {
            rejuvenate = spread;
            return this;
        }

        /**
         * Sets a belief to start from, in place of the problem's initial belief. It is converted to the kind that the
         * filter keeps.
         */
        public Builder<S, A, O> startingAt(Belief<S> belief) {
            start = requireNonNull(belief, "belief");
            return this;
        }

        /**
         * Returns the agent.
         *
         * @throws IllegalArgumentException if the objective's estimator does not suit its filter
         */
        public Agent<S, A, O> build() {
            Filters.requireSuitableEstimator(objective);
            UniformRandomProvider random = Streams.of(seed, 0);
            AgentFilter<S, A, O> filter =
                    objective.newFilter().isPresent() ? updaterFilter(random) : particleFilter(random);
            return new Agent<>(objective.problem(), planner, filter, Streams.of(seed, 1));
        }

        private AgentFilter<S, A, O> particleFilter(UniformRandomProvider random) {
            ParticleFilter<S, A, O> filter = start == null
                    ? ParticleFilter.of(objective, particles, onDepletion, random)
                    : ParticleFilter.startingAt(start, objective, particles, onDepletion, random);
            return new ParticleAgentFilter<>(rejuvenate ? filter.rejuvenating() : filter);
        }

        private AgentFilter<S, A, O> updaterFilter(UniformRandomProvider random) {
            if (rejuvenate) {
                throw new IllegalArgumentException("filter.rejuvenate applies only to the filter particles");
            }
            boolean fails = onDepletion == OnDepletion.FAIL;
            return new UpdaterFilter<>(
                    objective,
                    start,
                    particles,
                    (step, action, observation) -> {
                        if (fails) {
                            throw new DepletionException(step, action, observation);
                        }
                    },
                    random);
        }
    }
}
