package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.ValueBounds;
import org.irpft.api.spi.PartProvider;

/**
 * Makes bounds on the value of a belief. An experiment file names the provider under the key {@code bounds} of {@code despot}
 * or {@code adaops}, and the planner then uses these bounds instead of the problem's own.
 *
 * @since 0.3.0
 */
public abstract class BoundsProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected BoundsProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /** Returns new bounds, for one episode. Long work belongs in {@link ValueBounds#prepare}, so that episodes share the result. */
    @Override
    public abstract <S, A, O> ValueBounds<S> create(P parameters, Objective<S, A, O> objective);
}
