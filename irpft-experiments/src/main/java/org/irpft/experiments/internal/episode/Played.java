package org.irpft.experiments.internal.episode;

import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.irpft.api.ModelException;
import org.irpft.api.internal.Text;
import org.irpft.core.DepletionException;
import org.jspecify.annotations.Nullable;

/**
 * The result of playing an episode.
 *
 * @param failure the message of what was thrown on the first line, and then its stack trace; null if the episode finished
 * @param setUpSeconds the time spent before the first decision on a problem that was drawn for this episode
 * @param decisionNanos the histogram of {@link DecisionTimes#counts}
 * @param warnings the planner's warnings at the end of the episode
 */
public record Played(
        Row row, @Nullable String failure, double setUpSeconds, Map<Long, Long> decisionNanos, List<String> warnings)
        implements Serializable {
    static Played failed(Row row, Throwable failure) {
        return new Played(row, describe(failure), 0, Map.of(), List.of());
    }

    static String describe(Throwable failure) {
        StringWriter text = new StringWriter();
        text.append(String.valueOf(
                                failure instanceof ModelException || failure instanceof DepletionException
                                        ? failure.getMessage()
                                        : Text.thrown(failure))
                        .replace('\n', ' '))
                .append("\n\n");
        failure.printStackTrace(new PrintWriter(text));
        return text.toString();
    }
}
