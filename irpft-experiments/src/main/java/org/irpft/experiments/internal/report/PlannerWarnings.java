package org.irpft.experiments.internal.report;

import java.util.List;

final class PlannerWarnings {
    private PlannerWarnings() {}

    static List<String> lines(SummaryTables tables) {
        return List.of();
    }
}
