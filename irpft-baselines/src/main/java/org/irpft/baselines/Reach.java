package org.irpft.baselines;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.core.toolkit.Budget;

/** The keys that say how long and how far a baseline searches. */
public record Reach(
        @Parameter(doc = "the most trials a step; 1000 if there is no other limit", min = 1, max = 1_000_000_000)
        OptionalInt simulations,

        @Parameter(doc = "the most time a step; the first limit reached ends the search", above = 0, max = 1e6)
        OptionalDouble seconds,

        @Parameter(doc = "the steps to look ahead, rollouts included", min = 1, max = 1_000_000)
        int depth,

        @Parameter(doc = "cut the depth to the steps that remain of the episode")
        boolean finiteHorizon) {
    /** No limit but the depth. */
    public static Reach ofDepth(int depth) {
        return new Reach(OptionalInt.empty(), OptionalDouble.empty(), depth, false);
    }

    /** When a search stops. */
    public Budget budget() {
        return Budget.of(simulations, seconds);
    }

    /** The depth at a step of the episode, counted from 0. */
    public int depthAt(int step, Objective<?, ?, ?> objective) {
        return Math.min(depth, stepsLeft(step, objective));
    }

    /** The largest int if the horizon is endless. */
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
