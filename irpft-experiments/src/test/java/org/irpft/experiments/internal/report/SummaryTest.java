package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static Row row(double seconds, int simulations, double reusedWeight) {
        return new Row(
                0,
                1,
                Row.Outcome.TERMINAL,
                0,
                0,
                seconds,
                simulations,
                simulations / 2,
                0,
                reusedWeight,
                0,
                Metrics.NONE);
    }

    private static List<Summary> summaries(Row baseline, Row other) {
        Results results = new Results(Manifest.of(Shell.resolve("{problem: tiger, planners: [pft-dpw, ir-pft]}")));
        results.add(0, baseline);
        results.add(1, other);
        return Summary.of(results);
    }

    @Test
    void aVanishingWeightIsShownAsZeroButKept() {
        List<Summary> summaries = summaries(row(1, 10, 0.25), row(1, 10, 1e-95));
        assertThat(summaries)
                .extracting(summary -> summary.reusedPercent().mean())
                .containsExactly(25.0, 0.0);
        assertThat(summaries.get(1).reusedWeight().mean()).isEqualTo(1e-95);
    }

    @Test
    void onlyAPlannerThatSearchesHasItsSpeedupDrawn() {
        Summary searching = summaries(row(1, 10, 0), row(0.5, 10, 0)).get(1);
        Summary guessing = summaries(row(1, 10, 0), row(0.5, 0, 0)).get(1);
        assertThat(searching.searchSpeedup().mean()).isEqualTo(2);
        assertThat(guessing.searchSpeedup().isKnown()).isFalse();
        assertThat(guessing.speedup().mean()).isEqualTo(2);
    }
}
