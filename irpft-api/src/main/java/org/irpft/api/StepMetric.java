package org.irpft.api;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A metric that folds a function of each step into one number. */
record StepMetric<S, A, O>(MetricInfo info, Fold fold, ToDoubleFunction<EpisodeStep<S, A, O>> function)
        implements Metric<S, A, O> {
    enum Fold {
        LAST,
        ANY,
        SUM,
        MEAN
    }

    @Override
    public Meter<S, A, O> newMeter() {
        return fold == Fold.LAST ? new LastStep() : new EveryStep();
    }

    /** Calls the function only once, because it may be costly, or undefined before the end. */
    private final class LastStep implements Meter<S, A, O> {
        private @Nullable EpisodeStep<S, A, O> last;

        @Override
        public void add(EpisodeStep<S, A, O> step) {
            last = step;
        }

        @Override
        public double value() {
            return last == null ? Double.NaN : function.applyAsDouble(last);
        }
    }

    private final class EveryStep implements Meter<S, A, O> {
        private double sum;
        private long count;

        @Override
        public void add(EpisodeStep<S, A, O> step) {
            double term = function.applyAsDouble(step);
            if (fold != Fold.MEAN || !Double.isNaN(term)) {
                sum += term;
                count++;
            }
        }

        @Override
        public double value() {
            return fold == Fold.ANY ? Math.signum(sum) : fold == Fold.MEAN ? sum / count : sum;
        }
    }
}
