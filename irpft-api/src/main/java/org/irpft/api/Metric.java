package org.irpft.api;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.irpft.api.MetricInfo.Better;

/**
 * A number that is measured on each true episode, such as success. It becomes a column of the results, with an interval
 * and a figure in the report. No planner sees it. The static methods make the usual metrics in one line:
 *
 * <pre>{@code
 * Metric.rateAtLastStep("success", Better.HIGHER, step -> atGoal(step.next()))
 * }</pre>
 *
 * <p>A problem declares its metrics in {@link Pomdp#metrics}. A metric for any problem comes from a {@link
 * org.irpft.api.spi.MetricProvider}. A metric must be immutable, because threads share it.
 *
 * @since 0.3.0
 */
public interface Metric<S, A, O> {
    /** Measures one episode. It is used by one thread, and must not change what it is shown. */
    interface Meter<S, A, O> {
        /** Takes the next step of the episode. */
        void add(EpisodeStep<S, A, O> step);

        /** Returns the episode's value: a finite number, or NaN if the metric does not apply to this episode. */
        double value();
    }

    /** Returns the metric's name, and how a report summarises it. */
    MetricInfo info();

    /** Returns a meter for a new episode. An episode that starts in a terminal state gives its meter no step. */
    Meter<S, A, O> newMeter();

    /** Returns the rate of episodes whose last step passes a test. An episode without steps has no value. */
    static <S, A, O> Metric<S, A, O> rateAtLastStep(String name, Better better, Predicate<EpisodeStep<S, A, O>> test) {
        return new StepMetric<>(MetricInfo.rate(name, better), StepMetric.Fold.LAST, step -> test.test(step) ? 1 : 0);
    }

    /** Returns the rate of episodes in which at least one step passes a test. */
    static <S, A, O> Metric<S, A, O> rateAtAnyStep(String name, Better better, Predicate<EpisodeStep<S, A, O>> test) {
        return new StepMetric<>(MetricInfo.rate(name, better), StepMetric.Fold.ANY, step -> test.test(step) ? 1 : 0);
    }

    /** Returns the metric f(last step). An episode without steps has no value. */
    static <S, A, O> Metric<S, A, O> atLastStep(
            String name, Better better, ToDoubleFunction<EpisodeStep<S, A, O>> function) {
        return new StepMetric<>(MetricInfo.mean(name, better), StepMetric.Fold.LAST, function);
    }

    /** Returns the metric Σₜ f(step t). For a discounted sum, let f multiply by {@link EpisodeStep#discounting}. */
    static <S, A, O> Metric<S, A, O> sum(String name, Better better, ToDoubleFunction<EpisodeStep<S, A, O>> function) {
        return new StepMetric<>(MetricInfo.mean(name, better), StepMetric.Fold.SUM, function);
    }

    /** Returns the mean of f over an episode's steps. Steps at which f is NaN are left out. */
    static <S, A, O> Metric<S, A, O> meanOverSteps(
            String name, Better better, ToDoubleFunction<EpisodeStep<S, A, O>> function) {
        return new StepMetric<>(MetricInfo.mean(name, better), StepMetric.Fold.MEAN, function);
    }

    /** Returns a metric with the same values and another name or summary, such as a conditional value at risk. */
    default Metric<S, A, O> describedBy(MetricInfo other) {
        Metric<S, A, O> values = this;
        return new Metric<>() {
            @Override
            public MetricInfo info() {
                return other;
            }

            @Override
            public Meter<S, A, O> newMeter() {
                return values.newMeter();
            }
        };
    }
}
