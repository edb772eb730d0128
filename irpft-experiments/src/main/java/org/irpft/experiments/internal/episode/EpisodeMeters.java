package org.irpft.experiments.internal.episode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.irpft.api.Belief;
import org.irpft.api.EpisodeStep;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo;
import org.irpft.api.ModelException;

/** Measures one episode by the metrics of its problem and of its study. */
final class EpisodeMeters<S, A, O> {
    record Step<S, A, O>(
            int index,
            S state,
            A action,
            S next,
            O observation,
            boolean isTerminal,
            double reward,
            double beliefReward,
            double discounting,
            Belief<S> prior,
            Belief<S> belief)
            implements EpisodeStep<S, A, O> {}

    private record Running<S, A, O>(MetricInfo info, Metric.Meter<S, A, O> meter) {}

    private final List<Running<S, A, O>> running = new ArrayList<>();

    EpisodeMeters(List<Metric<S, A, O>> metrics) {
        for (Metric<S, A, O> metric : metrics) {
            if (!(metric instanceof MetricProviders.RecordedColumn)) {
                running.add(new Running<>(metric.info(), metric.newMeter()));
            }
        }
    }

    void add(EpisodeStep<S, A, O> step) {
        running.forEach(each -> each.meter().add(step));
    }

    /** Returns the values by name. A value that its metric's kind does not allow fails the episode. */
    Map<String, Double> values() {
        Map<String, Double> values = new HashMap<>();
        for (Running<S, A, O> each : running) {
            double value = each.meter().value();
            boolean isRate = each.info().kind() == MetricInfo.Kind.RATE;
            if (!Double.isNaN(value) && (isRate ? value != 0 && value != 1 : Double.isInfinite(value))) {
                throw new ModelException("the metric " + each.info().name() + " is " + value + ", but must be "
                        + (isRate ? "0 or 1, because it is a rate" : "finite"));
            }
            values.put(each.info().name(), value);
        }
        return values;
    }
}
