package org.irpft.api.spi;

import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;

/** Makes planners. A key under {@code search} in an experiment file reaches every planner whose record has it. */
public abstract non-sealed class PlannerProvider<P extends Record> extends Provider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected PlannerProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /**
     * A new planner, for one episode.
     *
     * @throws MissingCapabilityException if it cannot serve the problem
     */
    public abstract <S, A, O> Planner<S, A> create(P parameters, Objective<S, A, O> objective);

    /**
     * Whether an agent's filter is large where a file does not give its size. Otherwise it has the planner's key
     * {@code particles}, or else 20.
     */
    public boolean prefersLargeFilter() {
        return false;
    }
}
