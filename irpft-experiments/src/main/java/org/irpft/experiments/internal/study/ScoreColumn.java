package org.irpft.experiments.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.irpft.api.MetricInfo;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.io.Names;

/**
 * The column of {@code episodes.csv} by which planners are compared: a built-in score, or a metric.
 *
 * @param name the column's name, such as {@code discounted_return} or {@code success}
 */
public record ScoreColumn(String name) {

    public static ScoreColumn of(Score score) {
        return new ScoreColumn(score.name().toLowerCase(Locale.ROOT));
    }

    /** Reads the value of the key {@code score}. */
    static ScoreColumn parse(String typed) {
        return new ScoreColumn(typed).builtIn().map(ScoreColumn::of).orElse(new ScoreColumn(typed.strip()));
    }

    /** Returns the built-in score, or empty if the column is a metric. */
    public Optional<Score> builtIn() {
        return Arrays.stream(Score.values())
                .filter(score -> Names.same(name, score.name()))
                .findFirst();
    }

    /** Returns false if the column is one of these metrics, and less of it is better. */
    public boolean higherIsBetter(List<MetricInfo> metrics) {
        return metrics.stream().filter(metric -> metric.name().equals(name)).allMatch(MetricInfo::higherIsBetter);
    }

    /** Returns the value of the key {@code score} that chooses this column. */
    public String key() {
        return builtIn().isPresent() ? name.replace('_', '-') : name;
    }
}
