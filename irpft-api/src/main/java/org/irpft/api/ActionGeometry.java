package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A distance between continuous actions, and a way to perturb an action. A problem returns an
 * instance from {@link Pomdp#actionGeometry} so that the proposal {@code voronoi} can draw new
 * actions near the best action found so far.
 */
public interface ActionGeometry<S, A> {
    /**
     * Returns the distance between two actions. The distance may be infinite, for example between
     * actions of different kinds.
     */
    double distance(A first, A second);

    /**
     * Draws an action near the given action. The result must be an action that {@link
     * ActionSpace#sample} can return at the belief.
     *
     * @param deviation the standard deviation of the perturbation, in the units of {@link
     *     #distance}
     */
    A perturb(Belief<S> belief, A action, double deviation, UniformRandomProvider random);
}
