package org.irpft.experiments.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;

/** The legend under a plot, in as many columns as fit, so that the figure keeps the width of a journal's column. */
final class Legend {
    private static final Lettering TEXT = new Lettering(12);
    private static final int MOST_COLUMNS = 3;
    private static final double ROW_HEIGHT = 17;
    private static final double SAMPLE_WIDTH = 22;
    private static final double GAP = 5;

    private final List<Plot.LegendEntry> entries;
    private final double columnWidth;
    private final int columns;

    Legend(List<Plot.LegendEntry> entries, double availableWidth) {
        this.entries = entries;
        columnWidth = SAMPLE_WIDTH
                + 3 * GAP
                + entries.stream()
                        .mapToDouble(entry -> TEXT.width(entry.name()))
                        .max()
                        .orElse(0);
        columns = Math.max(1, Math.min(Math.min(MOST_COLUMNS, entries.size()), (int) (availableWidth / columnWidth)));
    }

    double width() {
        return columns * columnWidth;
    }

    double height() {
        return ROW_HEIGHT * Math.ceil((double) entries.size() / columns);
    }

    void paint(Graphics2D graphics, double left, double top) {
        for (int index = 0; index < entries.size(); index++) {
            int row = index / columns;
            double x = left + columnWidth * (index % columns);
            double y = top + ROW_HEIGHT * (row + 0.5);
            Pen pen = entries.get(index).pen();
            graphics.setColor(pen.colour());
            if (pen.stroke() != null) {
                graphics.setStroke(pen.stroke());
                graphics.draw(new Line2D.Double(x, y, x + SAMPLE_WIDTH, y));
            }
            if (pen.marker() != null) {
                graphics.fill(pen.marker().at(x + SAMPLE_WIDTH / 2, y, Math.max(GAP, pen.markerSize())));
            }
            TEXT.draw(graphics, entries.get(index).name(), Color.BLACK, x + SAMPLE_WIDTH + GAP, y, 0, 0);
        }
    }
}
