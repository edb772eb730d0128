package org.irpft.experiments.internal.report;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.irpft.experiments.internal.io.Disk;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.internal.chartpart.Chart;

/** Writes a figure as a vector PDF and as a PNG. */
final class FigureFiles {
    /** Gives over 400 dots an inch at the width of a journal's column. */
    private static final int SCALE = 3;

    private FigureFiles() {}

    /** Returns the PNG. */
    static byte[] write(Figure figure, Path folder) {
        Chart<?, ?> chart = figure.chart().get();
        BufferedImage image =
                new BufferedImage(SCALE * chart.getWidth(), SCALE * chart.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        chart.paint(graphics, chart.getWidth(), chart.getHeight());
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Disk.write(folder.resolve(figure.name() + ".png"), out -> {
            ImageIO.write(image, "png", png);
            png.writeTo(out);
        });
        Disk.write(folder.resolve(figure.name() + ".pdf"), out -> {
            // The encoder closes the stream that it is given.
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            ChartEncoder.saveChart(chart, pdf, "pdf");
            pdf.writeTo(out);
        });
        return png.toByteArray();
    }
}
