package org.irpft.experiments.internal.report;

import com.google.common.html.HtmlEscapers;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.io.Table;

/** Builds fragments of HTML. All text passes through {@link #escape}. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    static String paragraphs(List<String> texts) {
        return texts.stream().map(text -> element("p", text)).collect(Collectors.joining("\n"));
    }

    static String notes(List<String> texts) {
        return "<div class=\"note\">" + paragraphs(texts) + "</div>\n";
    }

    /** Returns a table that scrolls if the window is too narrow for it. */
    static String wide(Table table) {
        return "<div class=\"wide\">" + table(table) + "</div>\n";
    }

    /** Returns a section that the reader opens with a click. */
    static String folded(String title, String html) {
        return "<details>" + element("summary", title) + html + "</details>\n";
    }

    /** Links to files that lie beside the page. */
    static String links(List<String> names) {
        return names.stream()
                .map(name -> "<a href=\"" + escape(name) + "\">" + escape(name) + "</a>")
                .collect(Collectors.joining(", "));
    }

    static String table(Table table) {
        // A narrow window may break a heading such as search.particles or final_distance between its words.
        String header = row("th", table.header()).replaceAll("(?<=\\w[./_])(?=\\w)", "<wbr>");
        // A cell may break before an interval. The style sheet lets it break between brackets only in a narrow window.
        String body = table.rows().stream()
                .map(row -> row("td", row))
                .collect(Collectors.joining())
                .replaceAll("(?<=±) (?=-?\\d)", "&nbsp;")
                .replaceAll("\\[-?\\d[^]<]*]", "<span class=\"interval\">$0</span>");
        return "<table>\n" + header + body + "</table>";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    static String figure(Figure figure, byte[] png) {
        return "<figure><img alt=\"" + escape(figure.caption()) + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png) + "\"><figcaption>" + escape(figure.caption())
                + " <a href=\"figures/" + figure.name() + ".pdf\">PDF</a> <a href=\"figures/" + figure.name()
                + ".png\">PNG</a></figcaption></figure>\n";
    }
}
