package org.irpft.core.internal.providers;

import java.util.Optional;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.Inline;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.CandidateDistance;
import org.irpft.core.Likelihood;
import org.irpft.core.TreeSearch;
import org.irpft.core.internal.reuse.ReuseSettings;
import org.irpft.core.parts.DistanceProvider;

/** The planner {@code ir-pft}. */
public final class IrPftProvider extends PlannerProvider<IrPftProvider.Parameters> {

    /** The keys of {@code pft-dpw}, and those of reuse. */
    public record Parameters(
            @Inline BeliefSearchParameters search,

            @Parameter(doc = "n_min: a subtree can be reused only if it has more visits than this", min = 0)
            int minVisits,

            @Parameter(doc = "the number of steps for which an unused subtree is kept for reuse", min = 1, max = 1000)
            int poolSteps,

            @Parameter(
                    doc =
                            "f_D, which picks the subtree to reuse; with none, mean if states have coordinates, else likelihood")
            Optional<Part<DistanceProvider<?>>> distance,

            @Parameter(doc = "how particles are propagated in the tree; the paper uses ordered")
            Likelihood likelihood,

            @Parameter(
                    doc =
                            "a subtree is not reused if its likelihood from the root, divided by that from its old parent, is below this",
                    min = 0)
            double minLikelihoodRatio,

            @Parameter(doc = "whether importance weights are divided by their sum; false gives the paper's equation")
            boolean normalise,

            @Parameter(
                    doc =
                            "whether an action's first child is always newly simulated; false gives the paper's algorithm")
            boolean freshFirst,

            @Parameter(
                    doc =
                            "whether action selection scales reused visits by their importance weight; the paper does not")
            boolean effectiveVisits) {}

    public IrPftProvider() {
        super(
                "ir-pft",
                "pft-dpw that reuses subtrees of earlier steps by multiple importance sampling",
                defaults(new ReuseSettings<>()));
    }

    private static Parameters defaults(ReuseSettings<?, ?> reuse) {
        return new Parameters(
                BeliefSearchParameters.DEFAULT,
                reuse.minVisits,
                reuse.poolSteps,
                Optional.empty(),
                reuse.likelihood,
                reuse.minLikelihoodRatio,
                reuse.normalise,
                reuse.freshFirst,
                reuse.effectiveVisits);
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        TreeSearch<S, A, O> search = parameters
                .search()
                .<S, A, O>start(TreeSearch::irPft, objective)
                .minVisits(parameters.minVisits())
                .poolSteps(parameters.poolSteps())
                .likelihood(parameters.likelihood())
                .minLikelihoodRatio(parameters.minLikelihoodRatio())
                .normalise(parameters.normalise())
                .freshFirst(parameters.freshFirst())
                .effectiveVisits(parameters.effectiveVisits());
        parameters
                .distance()
                .ifPresent(distance -> search.distanceFrom(() -> distance.create(CandidateDistance.class, objective)));
        return search.build();
    }
}
