package org.irpft.experiments;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.EpisodeTable;
import org.irpft.experiments.internal.results.Manifest;

/**
 * One row of {@code episodes.csv}.
 *
 * @since 0.3.0
 */
public final class EpisodeRow {
    private final Manifest manifest;
    private final int variant;
    private final Row row;

    EpisodeRow(Manifest manifest, int variant, Row row) {
        this.manifest = manifest;
        this.variant = variant;
        this.row = row;
    }

    /** {@return the problem's label, or its name if the study has a single problem} */
    public String problem() {
        return manifest.problem(variant);
    }

    /** {@return the planner's label} */
    public String planner() {
        return manifest.cell(variant).planner();
    }

    /** {@return the value of each swept key; the label of one of several problems is under {@code problem}} */
    public Map<String, String> sweep() {
        Map<String, String> point = new LinkedHashMap<>();
        List<String> values = manifest.cell(variant).sweep();
        for (int key = 0; key < values.size(); key++) {
            if (!values.get(key).isEmpty()) {
                point.put(manifest.sweptKeys().get(key), values.get(key));
            }
        }
        return Collections.unmodifiableMap(point);
    }

    /** {@return the episode's number, counted from 0} Planners are paired by this number. */
    public int episode() {
        return row.episode();
    }

    /** {@return whether the episode ended with an exception} A failed episode has no score. */
    public boolean failed() {
        return row.failed();
    }

    /** {@return whether the episode reached a terminal state} */
    public boolean terminated() {
        return row.outcome() == Row.Outcome.TERMINAL;
    }

    /** {@return the value of the problem's score, or NaN if the episode has none} */
    public double score() {
        return manifest.scoreOf(variant, row);
    }

    /**
     * Returns the number in a column.
     *
     * @param column a numeric column, such as {@code discounted_return}, {@code steps} or a metric's name
     * @return the number, or NaN if the cell is empty
     * @throws IllegalArgumentException if the table has no such numeric column
     */
    public double value(String column) {
        return EpisodeTable.number(manifest, row, column);
    }

    @Override
    public String toString() {
        return "episode " + episode() + " of " + manifest.describe(variant) + ": "
                + (failed() ? "failed" : Double.toString(score()));
    }
}
