package org.irpft.experiments.internal.report;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;

/** The report of a study over several problems: the table of problems by planners, the comparison, and then each problem alone. */
final class SeveralProblemsLayout implements Layout {
    private final ResultsFolder folder;
    private final Results results;
    private final ProblemGrid grid;
    private final ProblemTable table;
    private final Comparison comparison;
    private final ComparisonTables comparisonTables;

    SeveralProblemsLayout(ResultsFolder folder, Results results, ProblemGrid grid) {
        this.folder = folder;
        this.results = results;
        this.grid = grid;
        table = new ProblemTable(grid);
        comparison = new Comparison(grid, results);
        comparisonTables = new ComparisonTables(comparison);
    }

    @Override
    public Table table(String plusMinus) {
        return table.forPeople(plusMinus);
    }

    @Override
    public List<String> legend(String plusMinus) {
        return table.legend(plusMinus);
    }

    @Override
    public String latexFile() {
        return "problems.tex";
    }

    @Override
    public Map<String, String> files() {
        return ImmutableMap.of(
                "problems.csv",
                table.csv(),
                "problems.tex",
                table.latex(),
                "problems.md",
                table.markdown(),
                "normalised.csv",
                comparisonTables.normalisedCsv(),
                "aggregates.csv",
                comparisonTables.aggregatesCsv(),
                "aggregates.tex",
                comparisonTables.latex(),
                "aggregates.md",
                comparisonTables.markdown());
    }

    @Override
    public List<String> furtherLines() {
        List<String> lines = new ArrayList<>();
        for (ProblemSet set : comparison.mainSets()) {
            lines.addAll(
                    List.of("", set.title(), ComparisonTables.aggregates(set).toText()));
            lines.addAll(Comparison.notes(set));
        }
        lines.add("");
        lines.addAll(comparison.notes());
        lines.add("The report also has each problem's paired comparisons, metrics and costs.");
        return lines;
    }

    @Override
    public String sections(Gallery gallery) {
        return overProblems(gallery) + eachProblem(gallery);
    }

    private String overProblems(Gallery gallery) {
        if (comparison.notes().isEmpty()) {
            return "";
        }
        ComparisonFigures figures = new ComparisonFigures(comparison);
        if (!figures.areLegible()) {
            gallery.noteIllegible();
        }
        StringBuilder html =
                new StringBuilder(Html.element("h2", "Comparison over the problems") + Html.notes(comparison.notes()));
        if (!comparison.problems().isEmpty()) {
            html.append(figures.areLegible() ? gallery.alone(figures.normalisedScores()) : "")
                    .append(Html.folded("The scale of each problem", Html.wide(comparisonTables.scales())));
        }
        for (ProblemSet set : comparison.mainSets()) {
            html.append(Html.element("h3", set.title())).append(tablesOf(set));
            if (figures.areLegible()) {
                html.append(gallery.grid(List.of(figures.aggregates(set), figures.profile(set))))
                        .append(gallery.alone(figures.improvement(set)));
            }
        }
        comparison.sets().stream()
                .filter(set -> !comparison.mainSets().contains(set))
                .forEach(set -> html.append(Html.folded(set.title(), tablesOf(set))));
        return html.toString();
    }

    private static String tablesOf(ProblemSet set) {
        return Html.wide(ComparisonTables.aggregates(set))
                + Html.notes(Comparison.notes(set))
                + Html.folded(
                        "The probability that one planner beats another",
                        Html.wide(ComparisonTables.probabilities(set)));
    }

    private String eachProblem(Gallery gallery) {
        List<String> problems = grid.problems().stream()
                .filter(problem -> !grid.summariesOf(problem).isEmpty())
                .toList();
        Set<Integer> overTime = problems.stream()
                .flatMap(problem -> TimeChart.shown(grid.summariesOf(problem)).stream())
                .map(Summary::variant)
                .collect(Collectors.toSet());
        StepMeans means = StepMeans.read(results, overTime::contains);
        List<Figure> againstTime = new ArrayList<>();
        StringBuilder html = new StringBuilder(Html.element("h2", "Each problem"));
        for (String problem : problems) {
            SummaryTables tables = new SummaryTables(results.manifest(), grid.summariesOf(problem));
            Curves curves = new Curves(results.manifest().sweptKeys(), tables.summaries());
            if (!curves.isLegible()) {
                gallery.noteIllegible();
            }
            List<Figure> own = new ArrayList<>();
            for (Figure figure : Figures.of(folder, results, tables.summaries(), curves, means)) {
                Figure named = new Figure(
                                "problem-" + (problems.indexOf(problem) + 1) + "-" + figure.name(),
                                figure.caption(),
                                figure.plot())
                        .headed(Style.shortened(problem));
                (figure.name().equals(Figures.SCORE_AGAINST_TIME) ? againstTime : own).add(named);
            }
            html.append(Html.folded(
                    problem, Html.wide(tables.forPeople("±")) + Html.notes(tables.legend("±")) + gallery.grid(own)));
        }
        return (againstTime.isEmpty() ? "" : Html.element("h2", "Score against time") + gallery.grid(againstTime))
                + html;
    }
}
