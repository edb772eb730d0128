package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.io.Table;

/** Writes tables and lists in GitHub's Markdown. */
final class Markdown {
    private Markdown() {}

    /** Returns a table whose first columns, which name the row, are aligned to the left. */
    static String table(Table table, int namingColumns) {
        return row(table.header()) + "|" + "---|".repeat(namingColumns)
                + "--:|".repeat(table.header().size() - namingColumns) + "\n"
                + table.rows().stream().map(Markdown::row).collect(Collectors.joining());
    }

    static String list(List<String> items) {
        return items.stream().map(item -> "- " + escape(item) + "\n").collect(Collectors.joining());
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\|*_`<&~$]|](?=\\()", "\\\\$0");
    }
}
