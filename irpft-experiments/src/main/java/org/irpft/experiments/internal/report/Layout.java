package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.Map;
import org.irpft.experiments.internal.io.Table;

/** The parts of a report that depend on whether the study has one problem or several. */
interface Layout {
    /** Returns the main table. */
    Table table(String plusMinus);

    /** Returns the sentences under the main table. */
    List<String> legend(String plusMinus);

    /** Returns the name of the file that has the main table as LaTeX. */
    String latexFile();

    /** Returns the text of each file that only this layout has, by name. */
    Map<String, String> files();

    /** Returns what the terminal shows after the main table and its legend. */
    List<String> furtherLines();

    /** Draws the figures, and returns the sections of the page that hold them. */
    String sections(Gallery gallery);
}
