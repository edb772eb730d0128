package org.irpft.experiments.internal.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.plot.Drawing;

/** Writes a figure as a vector PDF and as a PNG, both from the same drawing. */
final class FigureFiles {
    /** The PNG's pixels per point. This gives over 400 dots per inch at the width of a journal's column. */
    static final int SCALE = 3;

    private FigureFiles() {}

    /** Writes both files, and returns the PNG's bytes. */
    static byte[] write(Figure figure, Path folder) {
        Drawing drawing = new Drawing(figure.plot().get());
        BufferedImage image =
                new BufferedImage(SCALE * drawing.width(), SCALE * drawing.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        drawing.paint(graphics);
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Disk.write(folder.resolve(figure.name() + ".png"), out -> {
            ImageIO.write(image, "png", png);
            png.writeTo(out);
        });
        Disk.write(folder.resolve(figure.name() + ".pdf"), out -> writePdf(drawing, out));
        return png.toByteArray();
    }

    private static void writePdf(Drawing drawing, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(drawing.width(), drawing.height()));
            document.addPage(page);
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, drawing.width(), drawing.height());
            drawing.paint(graphics);
            graphics.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            // PDFBox may close the stream that it saves to, but Disk must close its own.
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            document.save(pdf);
            pdf.writeTo(out);
        }
    }
}
