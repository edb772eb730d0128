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

/** The parameters that every tree search has. */
public record SearchParameters(
        @Parameter(
                doc = "the maximum number of simulations per step; 1000 if no limit is set",
                min = 1,
                max = Limits.SIMULATIONS)
        OptionalInt simulations,

        @Parameter(
                doc = "the maximum planning time per step, in seconds; the first limit that is "
                        + "reached ends the search",
                above = 0,
                max = 1e6)
        OptionalDouble seconds,

        @Parameter(doc = "the number of steps to look ahead, including rollouts", min = 1, max = Limits.DEPTH)
        int depth,

        @Parameter(doc = "whether to limit the depth to the steps that remain in the episode")
        boolean finiteHorizon,

        @Parameter(
                doc = "the number of threads per decision; each thread grows a tree, and the "
                        + "statistics of the roots are pooled",
                min = 1,
                max = Limits.THREADS)
        int threads,

        @Parameter(doc = "the rule that selects among the actions already tried at a node")
        Part<SelectionProvider<?>> selection,

        @Parameter(doc = "the exploration constant c of the selection rule", min = 0)
        double exploration,

        @Parameter(doc = "the rule that chooses a new action for a node")
        Part<ProposalProvider<?>> proposal,

        @Parameter(
                doc = "progressive widening of actions; if none, every discrete action is tried once "
                        + "first, and continuous actions use k 3, alpha 0.25")
        Optional<WideningRule> actionWidening,

        @Parameter(doc = "progressive widening of observations, which limits the number of children of " + "an action")
        WideningRule observationWidening,

        @Parameter(doc = "the estimate of the value of a belief at which a simulation leaves the tree")
        Part<LeafProvider<?>> leaf,

        @Parameter(doc = "the rule that computes the value of a node from its actions")
        Part<BackupProvider<?>> backup,

        @Parameter(doc = "the rule that chooses the action to execute from the root's actions")
        Part<ChoiceProvider<?>> choose) {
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

    /**
     * A rule of progressive widening: a node with N visits may get another child while it has at
     * most k·N^α children.
     */
    public record WideningRule(
            @Parameter(
                    doc = "the factor k: a node with N visits may add a child while it has at most " + "k*N^alpha",
                    above = 0)
            double k,

            @Parameter(doc = "the exponent alpha in k*N^alpha", min = 0, max = 1)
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
