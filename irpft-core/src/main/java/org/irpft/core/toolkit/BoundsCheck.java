package org.irpft.core.toolkit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;

/** Looks for a belief at which a lower bound exceeds an upper bound by more than rounding or sampling noise can explain. */
final class BoundsCheck<S, A> {
    private static final int STATES = 12;
    private static final int INITIAL_PARTICLES = 100;
    private static final int SCREENING_ROLLOUTS = 8;
    private static final int CONFIRMING_ROLLOUTS = 400;
    private static final double STANDARD_ERRORS = 4;
    /** Bounds that come from an iterative solver may cross by this fraction of their size. */
    private static final double SOLVER_ERROR = 1e-6;
    /** The fraction of a typical difference between rewards that is allowed for a loss too rare to show in the rollouts. */
    private static final double RARE_LOSSES = 0.05;

    /** Two bounds that cross at a belief that holds the state. */
    record Crossing(double lower, double upper, Object state) {
        String describe() {
            return String.format(
                    Locale.ROOT,
                    "at a belief with the state %s, the lower bound is %.6g and the upper bound is %.6g",
                    TreeView.labelOf(state),
                    lower,
                    upper);
        }
    }

    private final Pomdp<S, A, ?> problem;
    private final UniformRandomProvider random = ModelWalks.fixedStream();

    BoundsCheck(Pomdp<S, A, ?> problem) {
        this.problem = problem;
    }

    /** Returns the initial belief, and some states of random play as certain beliefs. */
    List<Belief<S>> typicalBeliefs() {
        List<S> initial = Stream.generate(() -> Model.initialState(problem, random))
                .limit(INITIAL_PARTICLES)
                .filter(state -> !problem.isTerminal(state))
                .toList();
        List<ModelWalks.Move<S, A>> moves = ModelWalks.atRandom(problem);
        int count = Math.min(STATES, moves.size());
        return Stream.concat(
                        initial.isEmpty() ? Stream.empty() : Stream.of(Belief.of(initial)),
                        IntStream.range(0, count)
                                .mapToObj(i -> Belief.certain(
                                        moves.get(i * moves.size() / count).state())))
                .toList();
    }

    /** Compares two bounds that have no sampling noise. */
    static Optional<Crossing> ofExact(double lower, double upper, Belief<?> belief) {
        return lower - upper > SOLVER_ERROR * Math.max(Math.abs(lower), Math.abs(upper)) + Double.MIN_NORMAL
                ? Optional.of(new Crossing(lower, upper, belief.state(0)))
                : Optional.empty();
    }

    /**
     * Compares the mean return of a policy with an upper bound for each state. The policy sees the true state, which is valid
     * because a bound for single states holds for the fully observed problem.
     */
    Optional<Crossing> ofRollouts(Belief<S> belief, Policy<S, A> policy, int steps, ToDoubleFunction<S> upper) {
        double bound = belief.expectation(upper);
        if (mean(excesses(belief, policy, steps, upper, SCREENING_ROLLOUTS)) <= SOLVER_ERROR * Math.abs(bound)) {
            return Optional.empty();
        }
        double[] excesses = excesses(belief, policy, steps, upper, CONFIRMING_ROLLOUTS);
        double excess = mean(excesses);
        double squares = 0;
        for (double each : excesses) {
            squares += (each - excess) * (each - excess);
        }
        double noise = STANDARD_ERRORS * Math.sqrt(squares) / excesses.length
                + RARE_LOSSES * RewardScale.of(problem).typicalDifference();
        return excess > noise ? ofExact(bound + excess, bound, belief) : Optional.empty();
    }

    /** For each rollout, its return less the upper bound of its first state. */
    private double[] excesses(Belief<S> belief, Policy<S, A> policy, int steps, ToDoubleFunction<S> upper, int count) {
        double[] excesses = new double[count];
        for (int i = 0; i < count; i++) {
            S state = belief.sample(random);
            excesses[i] = -upper.applyAsDouble(state);
            double discounting = 1;
            for (int step = 0; step < steps && !problem.isTerminal(state); step++) {
                A action = policy.action(Belief.certain(state), random);
                S next = Model.nextState(problem, state, action, random);
                excesses[i] += discounting * Model.reward(problem, state, action, next);
                discounting *= problem.discount();
                state = next;
            }
        }
        return excesses;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
