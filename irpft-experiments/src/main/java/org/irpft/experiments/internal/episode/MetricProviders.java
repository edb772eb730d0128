package org.irpft.experiments.internal.episode;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo;
import org.irpft.api.MetricInfo.Better;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.MetricProvider;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Provider.NoParameters;
import org.irpft.core.internal.Model;

/** The built-in metrics that the key {@code metrics} can name. */
public final class MetricProviders {
    private MetricProviders() {}

    /** A column that every episode records anyway. Naming it as a metric only adds its interval and its figure. */
    record RecordedColumn<S, A, O>(MetricInfo info) implements Metric<S, A, O> {
        @Override
        public Meter<S, A, O> newMeter() {
            throw new UnsupportedOperationException(info.name() + " is measured by the study itself");
        }
    }

    /** The metric {@code cvar}. */
    public static final class Cvar extends MetricProvider<Cvar.Tail> {
        public record Tail(
                @Parameter(doc = "the fraction of the episodes, from the worst, that is averaged", above = 0, max = 1)
                double level) {}

        public Cvar() {
            super("cvar", "the conditional value at risk: the mean of the worst discounted returns", new Tail(0.1));
        }

        @Override
        public <S, A, O> Metric<S, A, O> create(Tail parameters, Objective<S, A, O> objective) {
            String percent = BigDecimal.valueOf(parameters.level())
                    .movePointRight(2)
                    .stripTrailingZeros()
                    .toPlainString();
            String name = "return_cvar_" + percent.replace('.', 'p');
            return Metric.<S, A, O>sum(name, Better.HIGHER, step -> step.discounting() * step.reward())
                    .describedBy(MetricInfo.cvar(name, parameters.level(), Better.HIGHER));
        }
    }

    /** The metric {@code filter-error}. */
    public static final class FilterError extends MetricProvider<FilterError.Axes> {
        public record Axes(
                @Parameter(doc = "the axes that count, where * stands for any text; with an empty list, all axes")
                List<String> axes) {}

        public FilterError() {
            super(
                    "filter-error",
                    "the distance from the mean of the agent's belief to the true state, averaged over the steps",
                    new Axes(List.of()));
        }

        @Override
        public <S, A, O> Metric<S, A, O> create(Axes parameters, Objective<S, A, O> objective) {
            Pomdp<S, A, O> problem = objective.problem();
            if (problem.coordinates().isEmpty()
                    && problem.tabularModel().isPresent()
                    && parameters.axes().isEmpty()) {
                return Metric.meanOverSteps(
                        "filter_error",
                        Better.LOWER,
                        step -> step.isTerminal()
                                ? Double.NaN
                                : step.belief().expectation(state -> Objects.deepEquals(state, step.next()) ? 0 : 1));
            }
            Coordinates<S> all = Model.coordinates(problem, "the metric filter-error", "");
            Coordinates<S> axes = parameters.axes().isEmpty() ? all : all.selectAxes(parameters.axes());
            return Metric.meanOverSteps(
                    "filter_error",
                    Better.LOWER,
                    step -> step.isTerminal() ? Double.NaN : distance(step.belief(), step.next(), axes));
        }

        private static <S> double distance(Belief<S> belief, S truth, Coordinates<S> axes) {
            double[] mean = belief.mean(axes);
            double[] position = axes.toArray(truth);
            double squares = 0;
            for (int axis = 0; axis < mean.length; axis++) {
                double error = axes.kindOf(axis).difference(mean[axis], position[axis]);
                squares += error * error;
            }
            return Math.sqrt(squares);
        }
    }

    /** The metric {@code decision-time}. */
    public static final class DecisionTime extends MetricProvider<NoParameters> {
        public DecisionTime() {
            super("decision-time", "the 99th percentile of the time of an episode's decisions", new NoParameters());
        }

        @Override
        public <S, A, O> Metric<S, A, O> create(NoParameters parameters, Objective<S, A, O> objective) {
            return new RecordedColumn<>(MetricInfo.mean(Metrics.DECISION_SECONDS_P99, Better.LOWER));
        }
    }
}
