package org.irpft.api.spi;

import org.irpft.api.Metric;
import org.irpft.api.Objective;

/**
 * Makes a metric that is not tied to one problem. A study file names it in the list {@code metrics}.
 *
 * @since 0.3.0
 */
public abstract class MetricProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected MetricProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /** Creates the metric for the objective by which the agent is scored. */
    @Override
    public abstract <S, A, O> Metric<S, A, O> create(P parameters, Objective<S, A, O> objective);
}
