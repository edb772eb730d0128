package org.irpft.experiments.internal.study;

import java.util.OptionalDouble;
import org.irpft.experiments.internal.config.Origin;

/**
 * How a variant is judged. None of this changes the row of an episode.
 *
 * @param origin where the score was chosen
 * @param reference the score to which the report normalises, such as the best score known
 */
public record Scoring(int episodes, ScoreColumn score, Origin origin, OptionalDouble reference) {

    Scoring withScore(ScoreColumn other) {
        return new Scoring(episodes, other, origin, reference);
    }
}
