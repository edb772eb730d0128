package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.io.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelsTest {
    @Test
    void longLabelsThatDifferInTheMiddleStayApart() {
        String frame = "a rather long label for a planner with %s in the middle, and many more words after it";
        assertThat(Style.labels(List.of(frame.formatted("ucb"), frame.formatted("polynomial"), "short"))
                        .values())
                .satisfiesExactly(
                        label -> assertThat(label).contains("ucb").hasSizeLessThan(42),
                        label -> assertThat(label).contains("polynomial"),
                        label -> assertThat(label).isEqualTo("short"));
    }

    @Test
    void aCharacterThatTheFontLacksIsWarnedOf(@TempDir Path folder) {
        // No font has a character of a private plane.
        assertThat(new Shell(folder)
                        .study(
                                "{problem: tiger, episodes: 2, steps: 1, planners: [{type: random, label: \"\\U0010FFFD\"}]}")
                        .succeeds()
                        .err())
                .containsAnyOf("font lacks a character", "cannot draw text");
    }

    @Test
    void latexHasItsLabelsEscapedAndItsNumbersInMathematics() {
        assertThat(Latex.of(
                        new Table(
                                List.of("planner", "score", "gain"),
                                List.of(List.of("[a_b] & 5% \\^", "-1.5 ± 0.2", "-"))),
                        1))
                .isEqualTo("""
            \\begin{tabular}{lrr}
            \\hline
            planner & score & gain \\\\
            \\hline
            {[}a\\_b] \\& 5\\% \\textbackslash{}\\textasciicircum{} & $-1.5 \\pm 0.2$ & -- \\\\
            \\hline
            \\end{tabular}
            """);
    }
}
