package org.irpft.core.experience;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Objective;
import org.irpft.api.Policy;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.filter.Arrival;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.toolkit.Outcome;

/**
 * The sequence of beliefs, actions and observations of a particle filter under one policy, to be
 * stored in an {@link Experience}. Every belief is a list of equally weighted particles, and all
 * the beliefs have the same size.
 *
 * @param start the first belief
 * @param steps the belief updates, in order; at least one
 */
public record Trajectory<S, A, O>(List<S> start, List<Step<S, A, O>> steps) {
    /**
     * One belief update of a trajectory.
     *
     * @param action the action taken
     * @param propagated the particles after the transition and before the observation. For {@link
     *     Likelihood#ORDERED}, they must be in the order of their parents.
     * @param observation the observation received
     * @param posterior the non-terminal particles after resampling; empty if the episode ended
     * @param reward r(b, a, b'); if empty, the reward is computed from the objective
     */
    public record Step<S, A, O>(A action, List<S> propagated, O observation, List<S> posterior, OptionalDouble reward) {
        /**
         * Creates a step with copies of the lists.
         *
         * @throws IllegalArgumentException if the reward is present but not finite
         */
        public Step {
            requireNonNull(action, "action");
            requireNonNull(observation, "observation");
            propagated = List.copyOf(propagated);
            posterior = List.copyOf(posterior);
            if (!Double.isFinite(reward.orElse(0))) {
                throw new IllegalArgumentException("a reward must be finite, but is " + reward.getAsDouble());
            }
        }
    }

    /**
     * Creates a trajectory with copies of the lists.
     *
     * @throws IllegalArgumentException if there is no particle or no step, or the beliefs differ in
     *     size. Only the last posterior may be empty.
     */
    public Trajectory {
        start = List.copyOf(start);
        steps = List.copyOf(steps);
        if (start.isEmpty() || steps.isEmpty()) {
            throw new IllegalArgumentException("a trajectory needs at least one particle and one step");
        }
        for (int i = 0; i < steps.size(); i++) {
            Step<S, A, O> step = steps.get(i);
            boolean ends = step.posterior().isEmpty() && i == steps.size() - 1;
            if (step.propagated().size() != start.size()
                    || !(ends || step.posterior().size() == start.size())) {
                throw new IllegalArgumentException(
                        "step " + (i + 1) + " has " + step.propagated().size() + " propagated and "
                                + step.posterior().size() + " posterior particles, but the start has " + start.size());
            }
        }
    }

    /**
     * Simulates a trajectory by following the policy in belief space, as a rollout of a search
     * does.
     *
     * @param start the equally weighted particles of the first belief
     * @param steps the maximum number of steps. The trajectory ends earlier if no non-terminal
     *     particle remains.
     */
    public static <S, A, O> Trajectory<S, A, O> simulate(
            Objective<S, A, O> objective,
            Policy<S, A> policy,
            List<S> start,
            int steps,
            Likelihood likelihood,
            UniformRandomProvider random) {
        BeliefModel<S, A, O> model = new BeliefModel<>(objective);
        List<Step<S, A, O>> taken = new ArrayList<>();
        Particles<S> belief = model.start(Particles.live(start, objective.problem()));
        while (belief != null && taken.size() < steps) {
            A action = policy.action(belief, random);
            Outcome<S> outcome = model.step(belief, action, likelihood, random);
            Arrival<S, O> arrival = model.lastArrival();
            belief = (Particles<S>) outcome.next();
            taken.add(new Step<>(
                    action,
                    arrival.propagated(),
                    arrival.observation(),
                    belief == null ? List.of() : belief.toList(),
                    OptionalDouble.of(outcome.reward())));
        }
        return new Trajectory<>(start, taken);
    }

    /** Returns whether the episode ended at the last step. */
    public boolean hasEnded() {
        return steps.get(steps.size() - 1).posterior().isEmpty();
    }

    /**
     * Returns the rest of this trajectory after its first {@code skipped} steps.
     *
     * @param skipped at least 0, and less than the number of steps
     */
    public Trajectory<S, A, O> after(int skipped) {
        return skipped == 0
                ? this
                : new Trajectory<>(steps.get(skipped - 1).posterior(), steps.subList(skipped, steps.size()));
    }
}
