package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.results.Results;
import org.irpft.experiments.internal.results.ResultsFolder;

/** The report of a study of one problem: a row for each variant, and the figures. */
record SingleProblemLayout(ResultsFolder folder, Results results, SummaryTables tables, ProblemGrid grid)
        implements Layout {
    @Override
    public Table table(String plusMinus) {
        return tables.forPeople(plusMinus);
    }

    @Override
    public List<String> legend(String plusMinus) {
        return Stream.concat(tables.legend(plusMinus).stream(), new ProblemTable(grid).skips().stream())
                .toList();
    }

    @Override
    public String latexFile() {
        return "table.tex";
    }

    @Override
    public Map<String, String> files() {
        return Map.of();
    }

    @Override
    public List<String> furtherLines() {
        return List.of();
    }

    @Override
    public String sections(Gallery gallery) {
        Curves curves = new Curves(results.manifest().sweptKeys(), tables.summaries());
        if (!curves.isLegible()) {
            gallery.noteIllegible();
        }
        return Html.element("h2", "Figures")
                + Html.notes(List.of("Error bars and bands are 95 % confidence intervals of the mean."))
                + gallery.grid(Figures.of(folder, results, tables.summaries(), curves));
    }
}
