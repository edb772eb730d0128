package org.irpft.api.spi;

import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;

/**
 * Makes planners. A key under {@code search} in an experiment file applies to every planner whose parameter record has
 * that key.
 */
public abstract non-sealed class PlannerProvider<P extends Record> extends Provider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected PlannerProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /**
     * Returns a new planner, for one episode.
     *
     * @throws MissingCapabilityException if the planner cannot be used with the problem
     */
    public abstract <S, A, O> Planner<S, A> create(P parameters, Objective<S, A, O> objective);

    /**
     * Returns whether the agent gets a large particle filter when the study does not set {@code filter.particles}.
     * Otherwise the filter's size is the planner's key {@code particles}, or 20 if the planner has no such key.
     */
    public boolean prefersLargeFilter() {
        return false;
    }

    /**
     * Returns the name of the agent's filter for a study that does not set {@code filter.type}. The default is
     * {@code particles}.
     *
     * @since 0.3.0
     */
    public String defaultFilter() {
        return "particles";
    }
}
