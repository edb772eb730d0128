package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Normal;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.junit.jupiter.api.Test;

class IntervalTest {
    @Test
    void aMeanHasStudentsInterval() {
        Interval interval = Interval.ofMean(new double[] {1, 2, 3, 4, 5});
        assertThat(interval.halfWidth()).isCloseTo(2.776445 * Math.sqrt(0.5), within(1e-6));
        assertThat(interval.format("±")).isEqualTo("3.0 ± 2.0");
        assertThat(Interval.ofMean(new double[0]).format("±")).isEqualTo("-");
    }

    @Test
    void comparisonsArePairedByEpisodeAndTheirIntervalsCover() {
        UniformRandomProvider random = Streams.of(1);
        Manifest manifest = Manifest.of(Shell.resolve("{problem: tiger, planners: [pft-dpw, ir-pft]}"));
        int covered = 0;
        for (int study = 0; study < 400; study++) {
            Results results = new Results(manifest);
            for (int episode = 0; episode < 60; episode++) {
                double luck = Normal.sample(0, 100, random);
                int steps = random.nextInt(5, 15);
                results.add(
                        0,
                        new Row(
                                episode,
                                steps,
                                episode == 7 ? Row.Outcome.FAILED : Row.Outcome.TERMINAL,
                                0,
                                luck,
                                steps * random.nextDouble(2, 4),
                                0,
                                0,
                                0,
                                0,
                                0,
                                Metrics.NONE));
                results.add(
                        1,
                        new Row(
                                episode,
                                2 * steps,
                                Row.Outcome.TERMINAL,
                                0,
                                luck + 3,
                                2 * steps * random.nextDouble(1, 2),
                                0,
                                0,
                                0,
                                0,
                                0,
                                Metrics.NONE));
            }
            Summary summary = Summary.of(results).get(1);
            assertThat(new double[] {
                        summary.difference().mean(), summary.difference().halfWidth()
                    })
                    .containsExactly(new double[] {3, 0}, within(1e-9));
            covered +=
                    Math.abs(summary.speedup().mean() - 2) < summary.speedup().halfWidth() ? 1 : 0;
        }
        assertThat(covered / 400.0).isCloseTo(0.95, within(0.035));
    }
}
