package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @ParameterizedTest
    @CsvSource({
        "79.04, 4.12, 79.0 ± 4.1",
        "79.04e-9, 4.12e-9, 7.90e-8 ± 0.41e-8",
        "-79.04e12, 4.12e12, -7.90e13 ± 0.41e13",
        "0.07904, 0.00412, 0.0790 ± 0.0041",
        "1e-30, 4.12e-9, 0.0e-9 ± 4.1e-9",
        "1.2345e-9, NaN, 1.23e-9",
        "3, 1e-15, 3.00",
        "12345.6, 0, 12346",
        "0, 0, 0"
    })
    void aTableKeepsSignificantDigitsAtAnyScale(double mean, double halfWidth, String text) {
        assertThat(new Interval(mean, halfWidth / 2, halfWidth).format("±")).isEqualTo(text);
    }

    private static Row row(int episode, double score, double seconds) {
        return new Row(episode, 1, Row.Outcome.TERMINAL, score, score, seconds, 1, 0, 0, 0, 0, Metrics.NONE);
    }

    private static Results empty() {
        return new Results(Manifest.of(Shell.resolve("{problem: tiger, planners: [pft-dpw, ir-pft]}")));
    }

    @Test
    void theIntervalOfARatioIsExponentiatedAndEveryTableSaysWhatItsIntervalsAre() {
        Results results = empty();
        results.add(0, row(0, 1, 9));
        results.add(0, row(1, 2, 11));
        results.add(1, row(0, 3, 1));
        results.add(1, row(1, 5, 1));
        SummaryTables tables = new SummaryTables(results.manifest(), Summary.of(results));

        // The logarithm of the ratio 10 has the standard error 0.1, and t is 12.7062 at one degree of freedom.
        Interval speedup = tables.summaries().get(1).speedup();
        assertThat(speedup.lower()).isCloseTo(10 * Math.exp(-1.27062), within(1e-4));
        assertThat(speedup.upper()).isCloseTo(10 * Math.exp(1.27062), within(1e-3));
        assertThat(tables.forPeople("±").toText()).contains("10.0 [2.81, 35.6]");
        assertThat(tables.latex()).contains("$10.0\\;[2.81, 35.6]$", "$\\pm$ is the half-width of the 95 \\%");
        assertThat(tables.legend("+/-").get(0)).startsWith("+/- is the half-width of the 95 %");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-12, 1, 1e12})
    void rowsAreComparedRelativeToTheirScale(double scale) {
        Results results = empty();
        results.add(0, row(0, Math.PI * scale, 1));
        results.add(0, row(0, 3.14159265359 * scale, 2));

        assertThatIllegalArgumentException().isThrownBy(() -> results.add(0, row(0, 3.1417 * scale, 1)));
        assertThatIllegalArgumentException().isThrownBy(() -> results.add(0, row(0, 0, 1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '!',
            value = {
                "λ = 2; $\\lambda$ = 2",
                "γ ≤ 1; $\\gamma$ $\\leq$ 1",
                "naïve; na\\\"{i}ve",
                "σ²; $\\sigma$\\textsuperscript{2}",
                "x₀ ≠ µ; x\\textsubscript{0} $\\neq$ $\\mu$",
                "中; {[}U+4E2D]"
            })
    void latexHasACommandForWhatIsNotAscii(String label, String latex) {
        assertThat(LatexText.escape(label)).isEqualTo(latex);
    }

    @Test
    void latexIsAsciiForEveryCharacterAndWritesPowersOfTen() {
        assertThat(LatexText.escape(IntStream.range(' ', 0x3000)
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining()))
                        .chars()
                        .filter(character -> character < ' ' || character > '~'))
                .isEmpty();
        assertThat(Latex.of(new Table(List.of("score"), List.of(List.of("7.90e-8 ± 0.41e-8"))), 0))
                .contains("$7.90 \\times 10^{-8} \\pm 0.41 \\times 10^{-8}$");
    }
}
