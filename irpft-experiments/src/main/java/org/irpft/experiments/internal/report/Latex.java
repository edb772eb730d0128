package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.io.Table;

/** Writes a table as a LaTeX tabular that needs no package. */
final class Latex {
    private static final String NUMBER = "-?\\d+(\\.\\d+)?(e-?\\d+)?";
    private static final Pattern NUMBERS =
            Pattern.compile(NUMBER + "( ± " + NUMBER + "| \\[" + NUMBER + ", " + NUMBER + "])?");

    /** A tabular does not break its notes, so they are cut into lines of about 100 characters. */
    private static final Pattern NOTE_LINE = Pattern.compile("\\S.{0,100}(?=\\s|$)|\\S+");

    private Latex() {}

    static String of(Table table, int namingColumns) {
        return of(table, namingColumns, List.of());
    }

    /**
     * Returns the tabular.
     *
     * @param namingColumns how many of the first columns name the variant; they are aligned to the left
     * @param notes lines in small type under the table
     */
    static String of(Table table, int namingColumns, List<String> notes) {
        int width = table.header().size();
        StringBuilder text = new StringBuilder("\\begin{tabular}{" + "l".repeat(namingColumns)
                + "r".repeat(width - namingColumns) + "}\n\\hline\n" + row(table.header()) + "\\hline\n");
        table.rows().forEach(cells -> text.append(row(cells)));
        text.append("\\hline\n");
        notes.stream()
                .flatMap(note -> NOTE_LINE.matcher(note).results().map(MatchResult::group))
                .forEach(note -> text.append(
                        "\\multicolumn{" + width + "}{l}{\\footnotesize " + LatexText.escape(note) + "} \\\\\n"));
        return text.append("\\end{tabular}\n").toString();
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Latex::cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(String text) {
        if (text.equals("-")) {
            return "--";
        }
        int count = text.indexOf(" (");
        if (count > 0 && NUMBERS.matcher(text.substring(0, count)).matches()) {
            return cell(text.substring(0, count)) + LatexText.escape(text.substring(count));
        }
        if (!NUMBERS.matcher(text).matches()) {
            return LatexText.escape(text);
        }
        return "$"
                + text.replaceAll("e(-?\\d+)", " \\\\times 10^{$1}")
                        .replace("±", "\\pm")
                        .replace(" [", "\\;[") + "$";
    }
}
