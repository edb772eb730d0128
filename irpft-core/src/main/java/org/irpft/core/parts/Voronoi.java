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

/**
 * Voronoi progressive widening (Lim, Tomlin and Sunberg 2021), a proposal for continuous actions.
 *
 * <p>With probability ω, and whenever the node has fewer than two actions, the new action is drawn
 * from the whole action space. Otherwise the new action is drawn by rejection sampling from the
 * Voronoi cell of the action with the highest Q. The problem must provide {@link
 * Pomdp#actionGeometry}.
 */
public final class Voronoi<S, A> implements Proposal<S, A> {
    /**
     * The parameters of the proposal {@code voronoi}.
     *
     * @param omega ω, the probability of drawing from the whole action space
     * @param variance the variance of a candidate around the best action
     * @param radius the distance from the best action within which a candidate is always accepted
     * @param proposals the maximum number of candidates. If all are rejected, the candidate nearest
     *     to the best action is used.
     */
    public record Parameters(
            @Parameter(doc = "the probability of drawing from the whole action space", min = 0, max = 1)
            double omega,

            @Parameter(doc = "the variance of a candidate around the best action", above = 0)
            double variance,

            @Parameter(doc = "a candidate within this distance of the best action is always accepted", min = 0)
            double radius,

            @Parameter(
                    doc = "the maximum number of candidates; if all are rejected, the nearest to the best"
                            + " action is used",
                    min = 1,
                    max = 10_000)
            int proposals) {
        /** The settings that the method's authors used for Van der Pol Tag. */
        public static final Parameters DEFAULT = new Parameters(0.7, 0.1, 0.01, 20);
    }

    /** Makes this proposal available to study files under the name {@code voronoi}. */
    public static final class Provider extends ProposalProvider<Parameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super(
                    "voronoi",
                    "Voronoi progressive widening: draws new actions from the Voronoi cell of the " + "best action",
                    Parameters.DEFAULT);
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
     * Creates the proposal for a problem.
     *
     * @throws MissingCapabilityException if the problem has no {@link ActionGeometry}
     */
    public Voronoi(Pomdp<S, A, ?> problem, Parameters parameters) {
        space = problem.actions();
        geometry = problem.actionGeometry()
                .orElseThrow(() -> new MissingCapabilityException(
                        "the proposal voronoi",
                        "nearness among actions (a distance between them)",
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
