package org.irpft.experiments.internal.report;

import static org.junit.jupiter.api.Assumptions.abort;

import org.irpft.experiments.internal.plot.Lettering;

/** The tests need only a JDK, and a bare JDK may have no font. */
final class Fonts {
    private Fonts() {}

    static void assumeInstalled() {
        try {
            Lettering.canDraw("0");
        } catch (RuntimeException | LinkageError | InternalError missing) {
            abort("Java cannot draw text here: " + missing);
        }
    }
}
