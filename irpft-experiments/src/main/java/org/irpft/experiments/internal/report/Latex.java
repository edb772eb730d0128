package org.irpft.experiments.internal.report;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.io.Table;

/** A table as a LaTeX tabular that needs no package. */
final class Latex {
    private static final Map<Character, String> SYMBOLS = Map.of(
            '\\',
            "\\textbackslash{}",
            '~',
            "\\textasciitilde{}",
            '^',
            "\\textasciicircum{}",
            '<',
            "\\textless{}",
            '>',
            "\\textgreater{}",
            '|',
            "\\textbar{}");
    private static final Pattern INTERVAL = Pattern.compile("(-?[\\d.]+)(?: ± ([\\d.]+))?");

    private Latex() {}

    /** The first columns name the variant. */
    static String of(Table table, int naming) {
        return "\\begin{tabular}{" + "l".repeat(naming)
                + "r".repeat(table.header().size() - naming) + "}\n\\hline\n" + row(table.header()) + "\\hline\n"
                + table.rows().stream().map(Latex::row).collect(Collectors.joining()) + "\\hline\n\\end{tabular}\n";
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Latex::cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(String text) {
        Matcher number = INTERVAL.matcher(text);
        return text.equals("-")
                ? "--"
                : number.matches()
                        ? "$" + number.group(1) + (number.group(2) == null ? "" : " \\pm " + number.group(2)) + "$"
                        : escape(text);
    }

    /** A bracket or a star at the start of a row would be taken for an option of the line break before it. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            escaped.append(
                    "&%$#_{}".indexOf(c) >= 0
                            ? "\\" + c
                            : "[*".indexOf(c) >= 0 ? "{" + c + "}" : SYMBOLS.getOrDefault(c, String.valueOf(c)));
        }
        return escaped.toString();
    }
}
