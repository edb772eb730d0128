package org.irpft.core.toolkit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.StateValues;
import org.irpft.api.ValueBounds;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the bounds of a search, and makes sure that both refer to the same horizon. One instance serves one planner.
 *
 * <p>The first source that is available is used:
 *
 * <ol>
 *   <li>the {@link ValueBounds} given to the builder, and otherwise those of the problem, for both bounds;
 *   <li>the mean of the problem's {@link StateValues} as the upper bound;
 *   <li>the largest reward at every step as the upper bound. If it is not given, it is estimated by random play.
 * </ol>
 *
 * <p>Without value bounds, the lower bound is the return of a rollout, which the planner computes. A rollout ends after the k
 * steps that remain of the search's depth, whereas value bounds and state values count all steps. An upper bound U for all steps
 * is therefore converted to U − γ^k·V_min, where V_min is the least value of any state, and is at most 0 if an episode can
 * terminate. Adding a constant to every reward of a problem that never terminates then moves both bounds by the same amount. V_min
 * is estimated by playing the problem. With a finite horizon, only the largest reward is used.
 *
 * @since 0.3.0
 */
public final class SearchBounds<S, A> {
    private static final int GUIDED_WALKS = 4;
    private static final int GUIDED_STEPS = 250;
    /** Limits the cost of looking for bounds that cross. */
    private static final int LONGEST_CHECKED_ROLLOUT = 200;

    /** What playing the problem shows about the steps beyond the search's depth. */
    private record Beyond(double leastValue, boolean mayTerminate) {}

    private final Pomdp<S, A, ?> problem;
    private final String planner;
    private final @Nullable ValueBounds<S> bounds;
    private final @Nullable StateValues<S, A> values;
    private final Policy<S, A> policy;
    private final boolean usesRollouts;
    private final boolean largestRewardIsEstimated;
    private final double largestReward;
    private final int depth;

    private @Nullable Beyond beyond;
    private boolean terminated;

    /** The belief at which the lower bound has exceeded the upper bound by most. */
    private @Nullable Belief<S> suspect;

    private double suspectExcess;

    private SearchBounds(Builder<S, A> builder) {
        problem = builder.problem;
        planner = builder.planner;
        if (builder.finiteHorizon && builder.bounds != null) {
            throw new IllegalArgumentException(planner
                    + " cannot use the key bounds with finite-horizon: true, because those bounds are for an infinite horizon;"
                    + " remove one of the two keys");
        }
        bounds = builder.bounds != null || builder.finiteHorizon
                ? builder.bounds
                : problem.valueBounds().orElse(null);
        values = builder.finiteHorizon || bounds != null
                ? null
                : problem.stateValues().orElse(null);
        policy = builder.policy != null ? builder.policy : Policies.rollout(problem);
        usesRollouts = bounds == null || builder.policy != null;
        largestRewardIsEstimated = bounds == null && values == null && builder.largestReward.isEmpty();
        largestReward = largestRewardIsEstimated ? RewardScale.of(problem).largest() : builder.largestReward.orElse(0);
        depth = builder.depth;
    }

    /**
     * Starts to build the bounds of a planner.
     *
     * @param planner names the planner in messages, such as {@code "the planner despot"}
     * @param depth the number of steps that the search looks ahead, rollouts included
     */
    public static <S, A> Builder<S, A> builder(Pomdp<S, A, ?> problem, String planner, int depth) {
        return new Builder<>(problem, planner, depth);
    }

    /** Does the work that is needed once for the problem. Call it from {@link org.irpft.api.Planner#prepare}. */
    public void prepare(SetUp setUp) {
        if (bounds != null) {
            if (bounds instanceof StateValues<?, ?> alsoValues) {
                Capabilities.prepare(alsoValues, setUp);
            }
            bounds.prepare(setUp);
            // Bounds that do not override prepare may do their work on first use.
            S state = Model.initialState(problem, ModelWalks.fixedStream());
            if (!problem.isTerminal(state)) {
                bounds.lower(Belief.certain(state));
                bounds.upper(Belief.certain(state));
            }
        }
        if (values != null) {
            Capabilities.prepare(values, setUp);
        }
        if (usesRollouts && (bounds != null || values != null || largestReward < 0)) {
            // The walks are short, and a given ValueBounds cannot be compared with another, so the result is not
            // shared.
            beyond();
        }
    }

    /** Returns whether the planner must compute the lower bound by rollouts of {@link #policy}. Otherwise it calls {@link #lower}. */
    public boolean usesRollouts() {
        return usesRollouts;
    }

    /** Returns the policy of the rollouts: the policy given to the builder, or else {@link Policies#rollout}. */
    public Policy<S, A> policy() {
        return policy;
    }

    /** Returns the state values, if they are the source of the upper bound. A planner may then pass a tighter bound to {@link #upperFrom}. */
    public Optional<StateValues<S, A>> stateValues() {
        return Optional.ofNullable(values);
    }

    /**
     * Returns the lower bound of the value bounds. It counts all steps, so it is also the value of a belief at the search's depth.
     *
     * @throws IllegalStateException if the lower bound comes from rollouts
     */
    public double lower(Belief<S> belief) {
        if (usesRollouts || bounds == null) {
            throw new IllegalStateException("the lower bound of " + planner + " comes from rollouts");
        }
        return finite(bounds.lower(belief), "a lower bound", belief);
    }

    /**
     * Returns an upper bound for the horizon of the lower bound. The result is never below the lower bound, because a rollout can
     * be lucky; {@link #warnings} reports bounds that cross for another reason.
     *
     * @param belief holds only non-terminal states of positive weight, and does not change later
     * @param steps the number of steps that remain of the search's depth
     */
    public double upper(Belief<S> belief, int steps, double lower) {
        if (bounds == null && values == null) {
            return atLeast(lower, largestReturn(steps), belief);
        }
        return upperFrom(upperForAllSteps(belief), belief, steps, lower);
    }

    /** As {@link #upper}, from a bound for all steps that the planner has computed from the {@link #stateValues}, such as QMDP's. */
    public double upperFrom(double forAllSteps, Belief<S> belief, int steps, double lower) {
        finite(forAllSteps, "an upper bound", belief);
        return atLeast(lower, usesRollouts ? cutAfter(steps, forAllSteps) : forAllSteps, belief);
    }

    /** Records that a simulation has reached a terminal state, which the earlier play of the problem may have missed. */
    public void noteTermination() {
        terminated = true;
    }

    private double upperForAllSteps(Belief<S> belief) {
        return bounds != null ? bounds.upper(belief) : belief.expectation(requireNonNull(values)::value);
    }

    private double cutAfter(int steps, double forAllSteps) {
        double leastValue = mayTerminate() ? Math.min(0, beyond().leastValue()) : beyond().leastValue();
        return leastValue == 0 ? forAllSteps : forAllSteps - Math.pow(problem.discount(), steps) * leastValue;
    }

    private double largestReturn(int steps) {
        double discount = problem.discount();
        double reward = largestReward < 0 && mayTerminate() ? 0 : largestReward;
        return reward * (discount == 1 ? steps : (1 - Math.pow(discount, steps)) / (1 - discount));
    }

    private boolean mayTerminate() {
        return terminated || beyond().mayTerminate();
    }

    private Beyond beyond() {
        if (beyond == null) {
            Policy<S, A> guide =
                    values != null && Capabilities.hasFiniteActions(problem) ? Policies.qmdp(problem, planner) : policy;
            List<ModelWalks.Move<S, A>> moves = new ArrayList<>(ModelWalks.atRandom(problem));
            moves.addAll(ModelWalks.following(guide, problem, GUIDED_WALKS, GUIDED_STEPS));
            // If play has met only one reward, whatever makes the problem worth solving, such as a goal, is still
            // unseen.
            boolean uninformative =
                    bounds == null && values == null && RewardScale.of(problem).typicalDifference() == 0;
            beyond = new Beyond(
                    moves.stream()
                            .mapToDouble(move -> valueAtLeast(move.state()))
                            .min()
                            .orElse(0),
                    uninformative || moves.stream().anyMatch(move -> problem.isTerminal(move.next())));
        }
        return beyond;
    }

    private double valueAtLeast(S state) {
        Belief<S> certain = Belief.certain(state);
        return bounds != null
                ? finite(bounds.lower(certain), "a lower bound", certain)
                : values != null ? finite(values.value(state), "an upper bound", certain) : 0;
    }

    private double atLeast(double lower, double upper, Belief<S> belief) {
        if (lower - upper > suspectExcess) {
            suspectExcess = lower - upper;
            suspect = belief;
        }
        return Math.max(lower, upper);
    }

    private static double finite(double value, String what, Belief<?> belief) {
        if (!Double.isFinite(value)) {
            throw new ModelException(
                    what + " is " + value + " for a belief with the state " + TreeView.labelOf(belief.state(0)));
        }
        return value;
    }

    /**
     * Returns a warning if the upper bound rests on an estimate of the largest reward, and a warning if the bounds cross. They are
     * compared at the initial belief, at states of random play, and at the belief where the searches so far saw them cross most.
     */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (largestRewardIsEstimated) {
            warnings.add(planner + " has no upper bound other than the largest reward seen in random play, "
                    + (float) largestReward
                    + ". That bound is loose, and is too low if a larger reward is rare. Set the key largest-reward, or give the"
                    + " problem state values or value bounds");
        }
        warnings.addAll(ModelWalks.warningsOf(() -> findCrossing().stream()
                .map(crossing -> "the bounds of " + planner + " cross: " + crossing.describe()
                        + ". The search stops exploring where this happens, and may miss the best action. " + remedy())
                .toList()));
        return warnings;
    }

    private Optional<BoundsCheck.Crossing> findCrossing() {
        BoundsCheck<S, A> check = new BoundsCheck<>(problem);
        return Stream.concat(Stream.ofNullable(suspect), check.typicalBeliefs().stream())
                .flatMap(belief -> crossingAt(belief, check).stream())
                .findFirst();
    }

    private Optional<BoundsCheck.Crossing> crossingAt(Belief<S> belief, BoundsCheck<S, A> check) {
        int steps = Math.min(depth, LONGEST_CHECKED_ROLLOUT);
        if (bounds == null) {
            return check.ofRollouts(
                    belief,
                    policy,
                    steps,
                    state -> values == null ? largestReturn(steps) : cutAfter(steps, values.value(state)));
        }
        // A rollout that sees the true state can beat a valid bound on the POMDP, so rollouts prove nothing here.
        return BoundsCheck.ofExact(bounds.lower(belief), bounds.upper(belief), belief);
    }

    private String remedy() {
        if (bounds != null) {
            return "Correct the value bounds, so that lower(b) <= V*(b) <= upper(b)";
        }
        return values != null
                ? "The rollout policy earns more than the problem's state values, so correct them, or give the problem value bounds"
                : "Raise the key largest-reward";
    }

    /** The settings from which the bounds are chosen. */
    public static final class Builder<S, A> {
        private final Pomdp<S, A, ?> problem;
        private final String planner;
        private final int depth;
        private boolean finiteHorizon;
        private @Nullable ValueBounds<S> bounds;
        private @Nullable Policy<S, A> policy;
        private OptionalDouble largestReward = OptionalDouble.empty();

        private Builder(Pomdp<S, A, ?> problem, String planner, int depth) {
            this.problem = problem;
            this.planner = planner;
            this.depth = depth;
        }

        /** Sets whether the search ends with the episode, so that bounds for an infinite horizon do not apply. The default is false. */
        public Builder<S, A> finiteHorizon(boolean finite) {
            finiteHorizon = finite;
            return this;
        }

        /** Sets bounds to use instead of the problem's. */
        public Builder<S, A> valueBounds(ValueBounds<S> given) {
            bounds = requireNonNull(given, "bounds");
            return this;
        }

        /** Takes the lower bound from rollouts of this policy, even if there are value bounds. */
        public Builder<S, A> defaultPolicy(Policy<S, A> given) {
            policy = requireNonNull(given, "policy");
            return this;
        }

        /** Sets the largest reward of one step, for a problem that has neither value bounds nor state values. */
        public Builder<S, A> largestReward(double reward) {
            largestReward = OptionalDouble.of(reward);
            return this;
        }

        /**
         * Chooses the bounds.
         *
         * @throws IllegalArgumentException if value bounds were given for a finite horizon
         */
        public SearchBounds<S, A> build() {
            return new SearchBounds<>(this);
        }
    }
}
