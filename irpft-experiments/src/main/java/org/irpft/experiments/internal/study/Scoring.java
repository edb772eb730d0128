package org.irpft.experiments.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.irpft.api.MetricInfo;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.io.Names;

/**
 * How a variant is judged. None of this changes the row of an episode.
 *
 * @param origin where the score was chosen
 * @param reference the score to which the report normalises, such as the best score known
 */
public record Scoring(int episodes, ScoreColumn score, Origin origin, OptionalDouble reference) {

    /** Throws unless the score is built in, or is one of these metrics. */
    public void requireAmong(List<MetricInfo> metrics) {
        List<String> names = metrics.stream().map(MetricInfo::name).toList();
        if (score.builtIn().isEmpty() && !names.contains(score.name())) {
            throw origin.error(
                    "score",
                    "unknown value '" + Names.shorten(score.name()) + "'; "
                            + Names.suggest(
                                    score.name(),
                                    Stream.concat(
                                                    Arrays.stream(Score.values())
                                                            .map(ScoreColumn::of)
                                                            .map(ScoreColumn::key),
                                                    names.stream())
                                            .toList()));
        }
    }

    Scoring withScore(ScoreColumn other) {
        return new Scoring(episodes, other, origin, reference);
    }
}
