package org.irpft.experiments.internal.report;

import java.util.function.Supplier;
import org.irpft.experiments.internal.plot.Plot;

/**
 * A figure of the report, before it is drawn.
 *
 * @param name the name of its files, without an extension; never made from the user's text
 */
record Figure(String name, String caption, Supplier<Plot> plot) {
    /** Returns this figure with a text at the start of its heading. */
    Figure headed(String heading) {
        return new Figure(name, caption, () -> {
            Plot headed = plot.get();
            headed.prefixHeading(heading);
            return headed;
        });
    }
}
