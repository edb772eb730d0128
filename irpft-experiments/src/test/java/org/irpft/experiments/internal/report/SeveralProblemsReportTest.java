package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.irpft.api.MetricInfo;
import org.irpft.api.MetricInfo.Better;
import org.irpft.experiments.Shell;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.statistics.Estimate;
import org.irpft.experiments.internal.study.Skip;
import org.irpft.experiments.internal.study.Study;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the tables and figures over several problems to values worked out by hand from made-up rows. */
class SeveralProblemsReportTest {
    private static final String STUDY = """
            episodes: 4
            planners: [{type: pft-dpw, label: a}, {type: pft-dpw, label: b}, random]
            problems:
              - {problem: tiger, label: small}
              - {problem: tiger, label: large, seed: 2, reference: 300}
              - {problem: tiger, label: third, seed: 3}
            """;

    /** Normalised, a scores 0.5, 0.25 and 1 on the three problems, and b scores 1, 0.5 and 0.5. */
    private static final double[][] SCORES = {
        {4, 5, 5, 6}, {9, 10, 10, 11}, {-1, 0, 0, 1},
        {100, 200, 100, 200}, {100, 300, 200, 200}, {90, 110, 90, 110},
        {-3, -1, -3, -1}, {-4, -2, -4, -2}, {-5, -3, -5, -3}
    };

    @TempDir
    Path folder;

    private static Row row(int episode, double score, Map<String, Double> metrics) {
        Row.Outcome outcome = Double.isNaN(score) ? Row.Outcome.FAILED : Row.Outcome.TERMINAL;
        return new Row(episode, 1, outcome, score, score, 1, 1, 0, 0, 0, 0, Metrics.of(metrics));
    }

    /** Gives each variant its scores. A variant without scores is skipped, and NaN is a failed episode. */
    private static Results results(String yaml, double[]... scores) {
        Study study = Shell.resolve(yaml);
        List<Skip> skips = IntStream.range(0, scores.length)
                .filter(i -> scores[i].length == 0)
                .mapToObj(study.variants()::get)
                .map(variant -> new Skip(variant.cell(), study.problemOf(variant), "it needs a|b"))
                .toList();
        Results results = new Results(Manifest.of(study.without(skips)));
        List<double[]> played =
                Arrays.stream(scores).filter(own -> own.length > 0).toList();
        for (int variant = 0; variant < played.size(); variant++) {
            for (int episode = 0; episode < played.get(variant).length; episode++) {
                results.add(variant, row(episode, played.get(variant)[episode], Map.of()));
            }
        }
        return results;
    }

    private static Results changed(int variant, double... scores) {
        double[][] all = SCORES.clone();
        all[variant] = scores;
        return results(STUDY, all);
    }

    private static ProblemGrid grid(Results results) {
        return new ProblemGrid(results.manifest(), Summary.of(results));
    }

    private static Comparison compare(Results results) {
        return new Comparison(grid(results), results);
    }

    private static List<CSVRecord> parse(String csv) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void theAggregatesAreThoseOfTheNormalisedScores() throws IOException {
        Comparison comparison = compare(results(STUDY, SCORES));
        assertThat(comparison.sets()).hasSize(1);
        Map<String, Double> values = parse(new ComparisonTables(comparison).aggregatesCsv()).stream()
                .collect(Collectors.toMap(
                        row -> row.get("planner") + " " + row.get("statistic") + " " + row.get("against"),
                        row -> number(row, "value")));
        Map.of(
                        "a mean ",
                        1.75 / 3,
                        "b mean ",
                        2.0 / 3,
                        "random mean ",
                        0.0,
                        "b mean_difference a",
                        0.25 / 3,
                        "b probability_of_improvement a",
                        (1 + 0.75 + 0) / 3,
                        "b profile 0.5",
                        (4 + 1 + 2) / 12.0)
                .forEach((name, value) -> assertThat(values.get(name)).as(name).isCloseTo(value, within(1e-12)));
        assertThat(comparison.notes())
                .contains("1 is the study's reference on large.", "1 is the best planner's mean on small, third.");
    }

    @Test
    void aSkipIsInEveryTableAndSplitsTheComparison() throws IOException {
        Results results = changed(0);
        ProblemTable table = new ProblemTable(grid(results));
        assertThat(table.markdown())
                .contains(
                        "| problem | score | a | b | random |",
                        "| small | discounted return | skipped | 10.0 ± 1.3 | 0.0 ± 1.3 |",
                        "Skipped a on small: it needs a\\|b");
        assertThat(table.latex()).contains("skipped & $10.0 \\pm 1.3$", "Skipped a on small");
        assertThat(parse(table.csv()).get(0).toMap())
                .containsEntry("a", "")
                .containsEntry("a_note", "skipped: it needs a|b")
                .containsEntry("b", "10");
        List<ProblemSet> sets = compare(results).sets();
        assertThat(sets)
                .extracting(ProblemSet::planners)
                .containsExactly(List.of("b", "random"), List.of("a", "b", "random"));
        assertThat(sets.get(1).problems()).containsExactly("large", "third");
        assertThat(sets.get(1).means().get(1).value()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aFailedEpisodeIsLeftOutForEveryPlannerAndNamed() {
        Results results = changed(0, 4, 5, 5, Double.NaN);
        assertThat(new ProblemTable(grid(results)).latex()).contains("$4.7 \\pm 1.4$ (3 of 4)");
        ProblemSet set = compare(results).sets().get(0);
        assertThat(set.means().get(1).value()).isCloseTo((29.0 / 30 + 1) / 3, within(1e-12));
        assertThat(Comparison.notes(set)).anyMatch(note -> note.startsWith("1 episode(s) in which"));
    }

    @Test
    void aProblemWithoutAScaleIsLeftOutAndNamed() {
        Comparison comparison = compare(changed(5, 300, 400, 300, 400));
        assertThat(comparison.sets().get(0).problems()).containsExactly("small", "third");
        assertThat(comparison.notes())
                .anyMatch(note -> note.endsWith("the reference is no better than the random policy: large."));
    }

    @Test
    void withoutTheRandomPolicyTheWorstPlannerIsZero() {
        Comparison comparison = compare(changed(2));
        assertThat(comparison.problems().get(0).scale().zero()).isEqualTo(5);
        assertThat(comparison.notes())
                .anyMatch(note -> note.startsWith("0 is the worst planner's") && note.endsWith("small."));
    }

    @Test
    void theCorrectionCountsTheComparisonsOfAllProblems() throws IOException {
        Results results = results(STUDY + "correction: bonferroni", SCORES);
        SummaryTables tables = new SummaryTables(results.manifest(), Summary.of(results));
        // On "large" the differences are 0, 100, 100, 0, so t = √3 with 3 degrees of freedom, and p = 1/2 − 1/π.
        CSVRecord row = parse(tables.csv()).get(4);
        assertThat(number(row, "p_value")).isCloseTo(0.5 - 1 / Math.PI, within(1e-9));
        assertThat(number(parse(tables.csv()).get(1), "p_corrected")).isEqualTo(6 * 0.125);
        assertThat(tables.forPeople("±").header()).contains("corrected p");
        assertThat(tables.legend("±")).anyMatch(line -> line.contains("Bonferroni"));
    }

    /** The first planner always collides and errs by 2, 4, 6, 8. The second never collides, and errs half as much. */
    private static Results withMetrics(String yaml) {
        List<MetricInfo> metrics = List.of(
                MetricInfo.rate("failed", Better.LOWER),
                MetricInfo.mean("error", Better.LOWER),
                MetricInfo.cvar("worst", 0.5, Better.LOWER));
        Results results = new Results(Manifest.of(
                Shell.resolve("episodes: 4\nplanners: [random, pft-dpw]\n" + yaml),
                variant -> metrics,
                variant -> Map.of()));
        for (int variant = 0; variant < results.manifest().variants().size(); variant++) {
            for (int episode = 0; episode < 4; episode++) {
                double error = (episode + 1.0) * (2 - variant % 2);
                results.add(
                        variant, row(episode, 0, Map.of("failed", 1.0 - variant % 2, "error", error, "worst", error)));
            }
        }
        return results;
    }

    @Test
    void eachMetricHasTheIntervalOfItsKind() throws IOException {
        Results results = withMetrics("problem: tiger");
        SummaryTables tables = new SummaryTables(results.manifest(), Summary.of(results));
        CSVRecord row = parse(tables.csv()).get(1);
        assertThat(row.toMap())
                .containsEntry("failed", "0")
                .containsEntry("metric.failed_difference", "-1")
                .containsEntry("error", "2.5")
                .containsEntry("worst", "3.5")
                .containsEntry("worst_difference", "-3.5");
        assertThat(number(row, "metric.failed_upper")).isCloseTo(3.841459 / (4 + 3.841459), within(1e-6));
        assertThat(tables.forPeople("±").toText()).contains("0.00 [0.00, 0.49]", "2.5 ± 2.1");
        assertThat(tables.legend("±"))
                .contains("\"worst\" is the mean of the worst 50 % of the episodes (CVaR); lower is better.");
    }

    @Test
    void aScoreOfWhichLessIsBetterIsTurnedAround() {
        ProblemSet set = compare(withMetrics("score: error\nproblems: [tiger, light-dark-1d]"))
                .sets()
                .get(0);
        assertThat(set.means().get(1).value()).isCloseTo(1, within(1e-12));
        assertThat(set.probability(1, 0).mean()).isCloseTo(1, within(1e-12));
        assertThat(compare(withMetrics("score: worst\nproblems: [tiger, light-dark-1d]"))
                        .notes())
                .anyMatch(note -> note.contains("CVaR"));
    }

    @Test
    @Tag("long")
    void theFiguresDrawTheirValuesAndIntervals() throws IOException {
        Fonts.assumeInstalled();
        Comparison comparison = compare(results(STUDY, SCORES));
        ComparisonFigures figures = new ComparisonFigures(comparison);
        ProblemSet set = comparison.sets().get(0);

        FigureReading scores =
                new FigureReading(figures.normalisedScores().plot().get());
        // The mean of b on "small" has the half-width t · s / √n = 3.18245 · 0.81650 / 2, and 10 is 1.
        assertMark(scores, "small", "b", new Estimate(1, 0, 1 - 0.129923, 1 + 0.129923));
        assertMark(
                new FigureReading(figures.improvement(set).plot().get()),
                "a",
                "b",
                set.probabilities().get(0).get(1));
        FigureReading aggregates =
                new FigureReading(figures.aggregates(set).plot().get());
        assertMark(aggregates, "b", "mean", set.means().get(1));
        assertMark(
                aggregates, "a", "interquartile mean", set.interquartileMeans().get(0));

        FigureReading profile = new FigureReading(figures.profile(set).plot().get());
        Color colour = profile.colourOf("b");
        Estimate atHalf = set.profiles().get(1).get(30);
        assertThat(profile.strokes).anyMatch(line -> line.hasHue(colour) && line.hasCorner(profile.at(0.5, 7.0 / 12)));
        assertThat(profile.fills)
                .anyMatch(band -> band.hasHue(colour)
                        && band.hasCorner(profile.at(0.5, atHalf.lower()))
                        && band.hasCorner(profile.at(0.5, atHalf.upper())));

        Results measured = withMetrics("problem: tiger");
        List<Summary> summaries = Summary.of(measured);
        FigureReading rate = new FigureReading(
                Figures.of(new ResultsFolder(folder), measured, summaries, new Curves(List.of(), summaries)).stream()
                        .filter(figure -> figure.name().equals("metric-failed"))
                        .findFirst()
                        .orElseThrow()
                        .plot()
                        .get());
        assertThat(rate.words()).contains("failed (lower is better)");
        assertThat(rate.strokes)
                .anyMatch(bar -> bar.hasCorner(new Point2D.Double(rate.xOf("pft-dpw"), rate.yOf(0.48989))));
    }

    private static void assertMark(FigureReading figure, String category, String series, Estimate expected) {
        Color colour = figure.colourOf(series);
        double halfCategory = figure.frame.getWidth() / figure.xTicks().size() / 2;
        Point2D at = figure.markers().stream()
                .filter(mark ->
                        mark.hasHue(colour) && Math.abs(mark.centre().getX() - figure.xOf(category)) < halfCategory)
                .findFirst()
                .orElseThrow()
                .centre();
        assertThat(at.getY()).isCloseTo(figure.yOf(expected.value()), within(FigureReading.TOLERANCE));
        assertThat(figure.strokes)
                .anyMatch(bar -> bar.hasHue(colour)
                        && bar.hasCorner(new Point2D.Double(at.getX(), figure.yOf(expected.lower())))
                        && bar.hasCorner(new Point2D.Double(at.getX(), figure.yOf(expected.upper()))));
    }

    @Test
    @Tag("long")
    void eachProblemHasItsOwnFiguresAndItsOwnSweep() {
        Fonts.assumeInstalled();
        Shell shell = new Shell(folder);
        String out = shell.study("""
                episodes: 3
                steps: 3
                planners: [pft-dpw, random]
                problems:
                  - {problem: tiger, sweep: {search.simulations: [5, 20]}}
                  - {problem: light-dark-2d, search: {simulations: 10}}
                """).succeeds().out();
        assertThat(out).contains("discounted return", "accumulated reward", "last point of its sweep");
        assertThat(folder.resolve("out/figures").toFile().list())
                .contains("problem-1-score-against-seconds.pdf", "problem-2-score.pdf", "problem-2-trajectory.pdf")
                .doesNotContain("score.pdf", "runtime.pdf", "problem-2-score-against-seconds.pdf");
        assertThat(shell.read("out/report.html")).contains("href=\"problems.tex\"", "Score against time");
    }

    @Test
    void theNameOfASeriesKeepsEverySweptValue() {
        Results results = results(
                "{problem: light-dark-2d, planners: [random], sweep: {filter.particles: [20, 40], reward.estimator.type: [kde, boers]}}");
        List<Summary> summaries = Summary.of(results);
        assertThat(ShownKeys.of(results.manifest().sweptKeys(), summaries)
                        .seriesNames(summaries)
                        .values())
                .hasSize(4)
                .contains("particles 20, estimator kde", "particles 40, estimator boers");
    }
}
