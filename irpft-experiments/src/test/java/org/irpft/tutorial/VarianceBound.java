package org.irpft.tutorial;

import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.core.parts.Selection;
import org.irpft.core.parts.SelectionProvider;

public final class VarianceBound extends SelectionProvider<VarianceBound.Parameters> {
    public record Parameters(
            @Parameter(doc = "the weight of the standard deviation of the returns", min = 0)
            double weight) {}

    public VarianceBound() {
        super("variance-bound", "explores where returns vary most", new Parameters(1));
    }

    @Override
    public <S, A, O> Selection create(Parameters keys, Objective<S, A, O> objective) {
        return (actions, visits, c, random) -> Selection.largest(actions, action -> {
            double rate = Math.log((double) visits) / (double) action.visits();
            return action.value() + keys.weight() * Math.sqrt(2 * action.variance() * rate) + c * rate;
        });
    }
}
