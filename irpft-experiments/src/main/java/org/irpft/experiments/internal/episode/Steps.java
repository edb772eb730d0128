package org.irpft.experiments.internal.episode;

import java.io.Serializable;
import java.util.List;

/**
 * The lines of {@code steps.csv} for one episode.
 *
 * @param columns the names of each line's numbers
 */
public record Steps(List<String> columns, List<Steps.Line> lines) implements Serializable {
    /** The numbers that every table has, in order. */
    public static final List<String> FIXED =
            List.of("reward", "entropy", "state_reward", "effective_particles", "plan_seconds");

    /** A step. What does not apply is NaN, or lies beyond the array's end. */
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    public record Line(String action, double[] numbers) implements Serializable {
        public double number(int column) {
            return column < 0 || column >= numbers.length ? Double.NaN : numbers[column];
        }
    }
}
