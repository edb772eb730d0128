package org.irpft.core.internal.providers;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.Limits;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.BackupProvider;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.ChoiceProvider;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.ProposalProvider;
import org.irpft.core.parts.Selection;
import org.irpft.core.parts.SelectionProvider;

/** The keys that every tree search has. */
public record SearchParameters(
        @Parameter(
                doc = "the most simulations a step; 1000 if there is no other limit",
                min = 1,
                max = Limits.SIMULATIONS)
        OptionalInt simulations,

        @Parameter(doc = "the most time a step; the first limit reached ends the search", above = 0, max = 1e6)
        OptionalDouble seconds,

        @Parameter(doc = "the steps to look ahead, rollouts included", min = 1, max = Limits.DEPTH)
        int depth,

        @Parameter(doc = "cut the depth to the steps that remain of the episode")
        boolean finiteHorizon,

        @Parameter(
                doc = "the threads of one decision; each grows a tree, and their roots are pooled",
                min = 1,
                max = Limits.THREADS)
        int threads,

        @Parameter(doc = "which tried action a simulation takes")
        Part<SelectionProvider<?>> selection,

        @Parameter(doc = "c, the selection's scale of exploration", min = 0)
        double exploration,

        @Parameter(doc = "which new action a node tries") Part<ProposalProvider<?>> proposal,

        @Parameter(doc = "with none, finite actions are each tried once first, and sampled ones use k 3, alpha 0.25")
        Optional<WideningRule> actionWidening,

        @Parameter(doc = "how many children an action may have")
        WideningRule observationWidening,

        @Parameter(doc = "the value of a belief at which a simulation leaves the tree")
        Part<LeafProvider<?>> leaf,

        @Parameter(doc = "what a node is worth to the action above it")
        Part<BackupProvider<?>> backup,

        @Parameter(doc = "which root action is taken") Part<ChoiceProvider<?>> choose) {
    static final SearchParameters DEFAULT = new SearchParameters(
            OptionalInt.empty(),
            OptionalDouble.empty(),
            10,
            false,
            1,
            Part.of(new Selections.Ucb()),
            30,
            Part.of(new Proposals.Sample()),
            Optional.empty(),
            new WideningRule(2, 0.4),
            Part.of(new Leaves.Rollout()),
            Part.of(new Backups.Mean()),
            Part.of(new Choices.BestValue()));

    /** One more child while there are at most k·N^α. */
    public record WideningRule(
            @Parameter(doc = "k in k*N^alpha", above = 0) double k,

            @Parameter(doc = "alpha in k*N^alpha", min = 0, max = 1)
            double alpha) {}

    <S, A, O> TreeSearch<S, A, O> applyTo(TreeSearch<S, A, O> search, Objective<S, A, O> objective) {
        simulations.ifPresent(search::simulations);
        seconds.ifPresent(limit -> search.timeLimit(Duration.ofNanos(Math.round(limit * 1e9))));
        actionWidening.ifPresent(rule -> search.actionWidening(rule.k(), rule.alpha()));
        return search.depth(depth)
                .finiteHorizon(finiteHorizon)
                .threads(threads)
                .exploration(exploration)
                .observationWidening(observationWidening.k(), observationWidening.alpha())
                .selection(() -> selection.create(Selection.class, objective))
                .proposal(() -> proposal.create(Proposal.class, objective))
                .leafFrom(() -> leaf.create(Leaf.class, objective))
                .backup(() -> backup.create(Backup.class, objective))
                .choice(() -> choose.create(Choice.class, objective));
    }
}
