package org.irpft.baselines;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.core.toolkit.Budget;

/** The keys that set a baseline's budget and its search depth. */
public record Reach(
        @Parameter(
                doc = "the largest number of simulations (trials) in a decision; 1000 if there is no other limit",
                min = 1,
                max = 1_000_000_000)
        OptionalInt simulations,

        @Parameter(
                doc = "the time limit of a decision; the search ends at the first limit that it reaches",
                above = 0,
                max = 1e6)
        OptionalDouble seconds,

        @Parameter(doc = "the number of steps to look ahead, rollouts included", min = 1, max = 1_000_000)
        int depth,

        @Parameter(doc = "limit the depth to the steps that remain in the episode")
        boolean finiteHorizon) {
    /** Returns keys with this depth, no budget and an infinite horizon. */
    public static Reach ofDepth(int depth) {
        return new Reach(OptionalInt.empty(), OptionalDouble.empty(), depth, false);
    }

    /** Returns the budget of one decision. */
    public Budget budget() {
        return Budget.of(simulations, seconds);
    }

    /** Returns the search depth at a step of the episode, where the first step is 0. */
    public int depthAt(int step, Objective<?, ?, ?> objective) {
        return Math.min(depth, stepsLeft(step, objective));
    }

    /** Returns the number of steps that remain in the episode, or {@link Integer#MAX_VALUE} if the horizon is infinite. */
    public int stepsLeft(int step, Objective<?, ?, ?> objective) {
        return !finiteHorizon
                ? Integer.MAX_VALUE
                : Math.max(
                        1,
                        objective
                                        .steps()
                                        .orElseThrow(
                                                () -> new IllegalStateException(
                                                        "a finite horizon needs the length of an episode: call Objective.withSteps"))
                                - step);
    }
}
