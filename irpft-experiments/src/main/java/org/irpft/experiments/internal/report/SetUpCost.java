package org.irpft.experiments.internal.report;

import java.util.List;

final class SetUpCost {
    private SetUpCost() {}

    static List<String> lines(SummaryTables tables) {
        return List.of();
    }
}
