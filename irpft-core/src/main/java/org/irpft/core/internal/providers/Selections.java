package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Provider;
import org.irpft.core.parts.Selection;
import org.irpft.core.parts.SelectionProvider;

/** The built-in selection rules. */
public final class Selections {
    public record Power(
            @Parameter(doc = "the exponent beta of the node's visits N", min = 0, max = 1)
            double beta) {}

    private Selections() {}

    public static final class Ucb extends SelectionProvider<Provider.NoParameters> {
        public Ucb() {
            super(
                    "ucb",
                    "selects the largest Q + c*sqrt(ln N / n), with N visits of the node and n of " + "the action",
                    new NoParameters());
        }

        @Override
        public <S, A, O> Selection create(NoParameters parameters, Objective<S, A, O> objective) {
            return Selection.ucb();
        }
    }

    public static final class Polynomial extends SelectionProvider<Power> {
        public Polynomial() {
            super(
                    "polynomial",
                    "selects the largest Q + c*N^beta / sqrt(n); with a fixed number of children, "
                            + "this gives Sparse-PFT",
                    new Power(0.25));
        }

        @Override
        public <S, A, O> Selection create(Power parameters, Objective<S, A, O> objective) {
            return Selection.polynomial(parameters.beta());
        }
    }
}
