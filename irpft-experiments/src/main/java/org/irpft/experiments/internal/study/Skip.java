package org.irpft.experiments.internal.study;

import static java.util.Objects.requireNonNull;

/**
 * A planner that is not run on one problem of a study, because it does not suit that problem.
 *
 * @param cell the name that the variant would have had
 * @param problem the problem's label
 */
public record Skip(Cell cell, String problem, String reason) {
    public Skip {
        requireNonNull(cell, "cell");
        requireNonNull(problem, "problem");
        requireNonNull(reason, "reason");
    }

    public String describe() {
        return cell.planner() + " does not suit " + problem + ": " + reason;
    }
}
