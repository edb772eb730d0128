package org.irpft.experiments.internal.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.io.RunException;

/** Writes the files of figures and returns their HTML. A figure that cannot be drawn costs a warning, and not the report. */
final class Gallery {
    private final Path folder;
    private final Consumer<String> warn;
    private boolean lacksFont;
    private boolean hasDrawn;

    Gallery(Path folder, Consumer<String> warn) {
        this.folder = folder;
        this.warn = warn;
    }

    /** Returns the figures side by side. */
    String grid(List<Figure> figures) {
        return figures.stream()
                .map(this::draw)
                .collect(Collectors.joining("", "<div class=\"figures\">\n", "</div>\n"));
    }

    /** Returns a figure that may need the whole width of the page. */
    String alone(Figure figure) {
        return "<div class=\"alone\">" + draw(figure) + "</div>\n";
    }

    void noteIllegible() {
        warn.accept("there are too many series for a chart; plot summary.csv instead");
    }

    boolean hasDrawn() {
        return hasDrawn;
    }

    private String draw(Figure figure) {
        if (lacksFont) {
            return "";
        }
        try {
            String html = Html.figure(figure, FigureFiles.write(figure, folder));
            hasDrawn = true;
            return html;
        } catch (RunException diskFailure) {
            throw diskFailure;
        } catch (RuntimeException | LinkageError | InternalError undrawable) {
            // Without a font, Java 2D throws any of these. The tables must still be written.
            lacksFont = !(undrawable instanceof IllegalArgumentException)
                    && Arrays.stream(undrawable.getStackTrace())
                            .anyMatch(frame -> "java.desktop".equals(frame.getModuleName()));
            warn.accept(
                    lacksFont
                            ? "there are no figures, because Java cannot draw text here; install fontconfig and a font, then run irpft report on this folder"
                            : "the figure " + figure.name() + " could not be drawn: " + undrawable);
            return "";
        }
    }
}
