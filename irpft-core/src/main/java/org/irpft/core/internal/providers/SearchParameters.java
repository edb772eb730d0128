package org.irpft.core.internal.providers;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.spi.Parameter;
import org.irpft.core.FinalChoice;
import org.irpft.core.LeafValue;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.leaf.RolloutMemory;

/** The keys that every tree search has. */
public record SearchParameters(
        @Parameter(
                doc = "the most simulations a step; 1000 if there is no limit in seconds",
                min = 1,
                max = Limits.SIMULATIONS)
        OptionalInt simulations,

        @Parameter(doc = "the most time a step; the first limit reached ends the search", above = 0, max = 1e6)
        OptionalDouble seconds,

        @Parameter(doc = "the steps to look ahead, rollouts included", min = 1, max = Limits.DEPTH)
        int depth,

        @Parameter(doc = "cut the depth to the steps that remain of the episode")
        boolean finiteHorizon,

        @Parameter(doc = "c in Q + c*sqrt(ln N / n)", min = 0)
        double exploration,

        @Parameter(doc = "with none, finite actions are each tried once first, and sampled ones use k 3, alpha 0.25")
        Optional<WideningRule> actionWidening,

        @Parameter(doc = "how many children an action may have")
        WideningRule observationWidening,

        @Parameter(doc = "the value of a belief at which a simulation leaves the tree")
        LeafParameters leaf,

        @Parameter(doc = "which root action is taken") FinalChoice choose) {
    static final SearchParameters DEFAULT = new SearchParameters(
            OptionalInt.empty(),
            OptionalDouble.empty(),
            10,
            false,
            30,
            Optional.empty(),
            new WideningRule(2, 0.4),
            new LeafParameters(
                    LeafValue.ROLLOUT,
                    RolloutMemory.Settings.DEFAULT.resolution(),
                    RolloutMemory.Settings.DEFAULT.cells(),
                    Keep.EPISODE),
            FinalChoice.BEST_VALUE);

    /** One more child while there are at most k·N^α. */
    public record WideningRule(
            @Parameter(doc = "k in k*N^alpha", above = 0) double k,

            @Parameter(doc = "alpha in k*N^alpha", min = 0, max = 1)
            double alpha) {}

    /** How long rollout memory lasts. */
    public enum Keep {
        EPISODE,
        STEP
    }

    /** The leaf value, with the settings of rollout memory. */
    public record LeafParameters(
            @Parameter(doc = "the kind of value") LeafValue type,

            @Parameter(doc = "memory: a cell's width, as a share of a typical step's length", above = 0)
            double resolution,

            @Parameter(doc = "memory: the most cells kept", min = 1, max = 10_000_000)
            int cells,

            @Parameter(doc = "memory: how long it lasts") Keep keep) {}

    <S, A, O> TreeSearch<S, A, O> applyTo(TreeSearch<S, A, O> search) {
        simulations.ifPresent(search::simulations);
        seconds.ifPresent(limit -> search.timeLimit(Duration.ofNanos(Math.round(limit * 1e9))));
        actionWidening.ifPresent(rule -> search.actionWidening(rule.k(), rule.alpha()));
        return search.depth(depth)
                .finiteHorizon(finiteHorizon)
                .exploration(exploration)
                .observationWidening(observationWidening.k(), observationWidening.alpha())
                .leaf(leaf.type())
                .memoryResolution(leaf.resolution())
                .memoryCells(leaf.cells())
                .keepMemoryBetweenSteps(leaf.keep() == Keep.EPISODE)
                .choose(choose);
    }
}
