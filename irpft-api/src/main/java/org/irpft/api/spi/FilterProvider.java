package org.irpft.api.spi;

import org.irpft.api.BeliefUpdater;
import org.irpft.api.Objective;

/**
 * Makes filters. An experiment file names a filter under {@code filter.type} for the agent, and under {@code belief} for
 * a search.
 *
 * @since 0.3.0
 */
public abstract class FilterProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected FilterProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> BeliefUpdater<S, A, O> create(P parameters, Objective<S, A, O> objective);
}
