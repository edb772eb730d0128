package org.irpft.offline;

import java.util.Locale;

/**
 * The formats in which a {@link SolvedPolicy} can be written. All but {@link #GRAPH} can also be read.
 *
 * @since 0.3.0
 */
public enum PolicyFormat {
    /** irpft's own format. Only this format holds the upper bound, and the plans that certify the lower bound. */
    IRPFT,

    /** The XML policy of the C++ SARSOP. */
    SARSOP,

    /** The {@code .alpha} file of pomdp-solve. */
    ALPHA,

    /** The {@code .pg} policy graph of pomdp-solve. Node i belongs to vector i of {@link #ALPHA}. */
    GRAPH;

    /** Returns the format that a file name ends in: {@code .policy} or {@code .xml}, {@code .alpha}, {@code .pg}, or else irpft's own. */
    public static PolicyFormat ofFileName(String name) {
        int dot = name.lastIndexOf('.');
        return switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
            case "policy", "xml" -> SARSOP;
            case "alpha" -> ALPHA;
            case "pg" -> GRAPH;
            default -> IRPFT;
        };
    }
}
