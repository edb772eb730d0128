package org.irpft.api;

import org.apache.commons.rng.UniformRandomProvider;

/** Nearness among sampled actions, so that a search can look closer around its best one. */
public interface ActionGeometry<S, A> {
    /** How far apart two actions are. It may be infinite, as between actions of different kinds. */
    double distance(A first, A second);

    /**
     * Draws an action near this one, among those that {@link ActionSpace#sample} can give at the belief.
     *
     * @param deviation the standard deviation of the change, in the units of {@link #distance}
     */
    A perturb(Belief<S> belief, A action, double deviation, UniformRandomProvider random);
}
