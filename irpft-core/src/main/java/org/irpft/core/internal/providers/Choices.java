package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.spi.Provider;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.ChoiceProvider;

/** The built-in final choices. */
public final class Choices {
    private Choices() {}

    public static final class BestValue extends ChoiceProvider<Provider.NoParameters> {
        public BestValue() {
            super("best-value", "chooses the root action with the highest Q", new NoParameters());
        }

        @Override
        public <S, A, O> Choice create(NoParameters parameters, Objective<S, A, O> objective) {
            return Choice.bestValue();
        }
    }

    public static final class MostVisited extends ChoiceProvider<Provider.NoParameters> {
        public MostVisited() {
            super("most-visited", "chooses the root action with the most visits", new NoParameters());
        }

        @Override
        public <S, A, O> Choice create(NoParameters parameters, Objective<S, A, O> objective) {
            return Choice.mostVisited();
        }
    }
}
