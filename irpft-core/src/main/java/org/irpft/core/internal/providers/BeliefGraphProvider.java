package org.irpft.core.internal.providers;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.graph.BeliefGraph;
import org.irpft.core.graph.Knowledge;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.graph.GraphSettings;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.BackupProvider;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.ChoiceProvider;
import org.irpft.core.parts.KeyProvider;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.ProposalProvider;
import org.irpft.core.parts.Selection;
import org.irpft.core.parts.SelectionProvider;
import org.irpft.core.toolkit.Budget;

/** The planner {@code belief-graph}. */
public final class BeliefGraphProvider extends PlannerProvider<BeliefGraphProvider.Parameters> {
    public record Parameters(
            @Parameter(
                    doc = "the maximum number of belief updates for one decision; a trial that has begun is finished",
                    min = 1,
                    max = Limits.SIMULATIONS)
            OptionalInt updates,

            @Parameter(
                    doc = "the maximum number of trials for one decision; 1000 if no limit is set",
                    min = 1,
                    max = Limits.SIMULATIONS)
            OptionalInt simulations,

            @Parameter(
                    doc = "the time limit of one decision; the first limit that is reached ends the search",
                    above = 0,
                    max = 1e6)
            OptionalDouble seconds,

            @Parameter(doc = "a file written by irpft learn, from which each episode starts")
            Optional<InputFile> knowledge,

            @Parameter(doc = BeliefSearchParameters.BELIEF_DOC)
            Optional<Part<FilterProvider<?>>> belief,

            @Parameter(doc = BeliefSearchParameters.PARTICLES_DOC, min = 1, max = Limits.PARTICLES)
            int particles,

            @Parameter(
                    doc = "the maximum number of steps in a trial; values also count the steps beyond it",
                    min = 1,
                    max = Limits.DEPTH)
            int depth,

            @Parameter(
                    doc =
                            "whether values count only the steps that remain in the episode; always true if the discount is 1")
            boolean finiteHorizon,

            @Parameter(doc = "beyond this many cells, the least recently used are dropped", min = 1, max = 100_000_000)
            int cells,

            @Parameter(doc = "whether the graph is kept for the whole episode or for one step")
            Leaves.Keep keep,

            @Parameter(doc = "the rule that decides which beliefs share a node (a cell)")
            Part<KeyProvider<?>> key,

            @Parameter(
                    doc =
                            "the rule that selects among tried actions; c is the standard deviation of the node's returns")
            Part<SelectionProvider<?>> selection,

            @Parameter(doc = "the source of new actions at a node")
            Part<ProposalProvider<?>> proposal,

            @Parameter(
                    doc =
                            "the estimate of a new node's value; with none, r / (1 - discount), where r is the trial's recent mean reward")
            Optional<Part<LeafProvider<?>>> leaf,

            @Parameter(
                    doc =
                            "the rule for a node's value; with none, the largest Q after each Q is shrunk toward their mean")
            Optional<Part<BackupProvider<?>>> backup,

            @Parameter(
                    doc =
                            "the rule for the final choice; with none, the action with the highest lower confidence bound")
            Optional<Part<ChoiceProvider<?>>> choose) {}

    public BeliefGraphProvider() {
        super(
                "belief-graph",
                "graph search in which similar beliefs share a node, across paths, steps and episodes",
                defaults(new GraphSettings<>()));
    }

    private static Parameters defaults(GraphSettings<?, ?> usual) {
        return new Parameters(
                OptionalInt.empty(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty(),
                usual.particles,
                usual.depth,
                false,
                usual.cells,
                Leaves.Keep.EPISODE,
                Part.of(new MomentsProvider()),
                Part.of(new Selections.Ucb()),
                Part.of(new Proposals.Sample()),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters keys, Objective<S, A, O> given) {
        Objective<S, A, O> objective = BeliefSearchParameters.withBelief(given, keys.belief());
        BeliefGraph.Builder<S, A> graph = BeliefGraph.builder(objective)
                .budget(Budget.of(keys.simulations(), keys.seconds()))
                .particles(keys.particles())
                .depth(keys.depth())
                .finiteHorizon(keys.finiteHorizon())
                .cells(keys.cells())
                .keepBetweenSteps(keys.keep() == Leaves.Keep.EPISODE)
                .key(() -> keys.key().create(BeliefKey.class, objective))
                .selection(() -> keys.selection().create(Selection.class, objective))
                .proposal(() -> keys.proposal().create(Proposal.class, objective));
        keys.updates().ifPresent(graph::updates);

        keys.knowledge().map(Knowledge::of).ifPresent(graph::knowledge);
        keys.leaf().ifPresent(leaf -> graph.leaf(() -> leaf.create(Leaf.class, objective)));
        keys.backup().ifPresent(backup -> graph.backup(() -> backup.create(Backup.class, objective)));
        keys.choose().ifPresent(choice -> graph.choice(() -> choice.create(Choice.class, objective)));
        return graph.build();
    }
}
