package org.irpft.core.parts;

import java.util.List;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionGeometry;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;

/** Voronoi progressive widening (Lim, Tomlin and Sunberg 2021): new actions come from the cell of the best one so far. */
public final class Voronoi<S, A> implements Proposal<S, A> {
    /** The keys of {@code voronoi}. */
    public record Parameters(
            @Parameter(doc = "omega, the chance of a plain draw from the action space", min = 0, max = 1)
            double omega,

            @Parameter(doc = "the variance of a proposal around the best action", above = 0)
            double variance,

            @Parameter(doc = "a proposal this near the best action is always accepted", min = 0)
            double radius,

            @Parameter(doc = "the most proposals; then the nearest of them is taken", min = 1, max = 10_000)
            int proposals) {
        /** The authors' settings for Van der Pol Tag. */
        public static final Parameters DEFAULT = new Parameters(0.7, 0.1, 0.01, 20);
    }

    /** The proposal {@code voronoi}. */
    public static final class Provider extends ProposalProvider<Parameters> {
        /** For {@link ServiceLoader}. */
        public Provider() {
            super("voronoi", "draws near the best action so far, within its Voronoi cell", Parameters.DEFAULT);
        }

        @Override
        public <S, A, O> Proposal<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
            return new Voronoi<>(objective.problem(), parameters);
        }
    }

    private final ActionSpace<S, A> space;
    private final ActionGeometry<S, A> geometry;
    private final Parameters parameters;

    /**
     * The proposal for a problem.
     *
     * @throws MissingCapabilityException if the problem cannot measure and perturb its actions
     */
    public Voronoi(Pomdp<S, A, ?> problem, Parameters parameters) {
        space = problem.actions();
        geometry = problem.actionGeometry()
                .orElseThrow(() -> new MissingCapabilityException(
                        "the proposal voronoi",
                        "nearness among actions",
                        "implement Pomdp.actionGeometry(), or use the proposal sample"));
        this.parameters = parameters;
    }

    @Override
    public A propose(Belief<S> belief, List<? extends ActionStats<A>> tried, UniformRandomProvider random) {
        if (tried.size() < 2 || random.nextDouble() < parameters.omega()) {
            return space.sample(belief, random);
        }
        A best = tried.get(Selection.largest(tried, ActionStats::value)).action();
        A nearest = best;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < parameters.proposals(); i++) {
            A proposed = geometry.perturb(belief, best, Math.sqrt(parameters.variance()), random);
            double distance = geometry.distance(proposed, best);
            if (distance <= parameters.radius()
                    || tried.stream().noneMatch(other -> geometry.distance(proposed, other.action()) < distance)) {
                return proposed;
            }
            if (distance < least) {
                nearest = proposed;
                least = distance;
            }
        }
        return nearest;
    }
}
