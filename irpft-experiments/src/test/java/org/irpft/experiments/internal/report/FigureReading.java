package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.irpft.experiments.internal.plot.Drawing;
import org.irpft.experiments.internal.plot.Plot;

/** Reads a figure as a person would: it records what is painted, and takes the scales from the labels at the ticks. */
final class FigureReading {
    /** How far a mark may be from its value, in points. */
    static final double TOLERANCE = 0.05;

    record Mark(Shape shape, Color colour) {
        Point2D centre() {
            Rectangle2D box = shape.getBounds2D();
            return new Point2D.Double(box.getCenterX(), box.getCenterY());
        }

        List<Point2D> corners() {
            List<Point2D> corners = new ArrayList<>();
            double[] at = new double[6];
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                if (path.currentSegment(at) != PathIterator.SEG_CLOSE) {
                    corners.add(new Point2D.Double(at[0], at[1]));
                }
            }
            return corners;
        }

        boolean hasCorner(Point2D point) {
            return corners().stream().anyMatch(corner -> corner.distance(point) < TOLERANCE);
        }

        boolean hasHue(Color other) {
            return (colour.getRGB() & 0xFFFFFF) == (other.getRGB() & 0xFFFFFF);
        }
    }

    /** A text, with the point that it is aligned to and the box that it covers. */
    record Text(String words, Point2D anchor, Rectangle2D box) {}

    final List<Mark> fills = new ArrayList<>();
    final List<Mark> strokes = new ArrayList<>();
    final List<Text> texts = new ArrayList<>();
    final Rectangle2D page;
    final Rectangle2D frame;

    FigureReading(Plot plot) throws IOException {
        Drawing drawing = new Drawing(plot);
        page = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        try (PDDocument document = new PDDocument()) {
            Recorder recorder = new Recorder(document);
            drawing.paint(recorder);
            recorder.dispose();
        }
        // The first fill is the background.
        fills.remove(0);
        frame = strokes.stream()
                .map(Mark::shape)
                .filter(Rectangle2D.class::isInstance)
                .findFirst()
                .orElseThrow()
                .getBounds2D();
        assertThat(texts).allMatch(text -> page.contains(text.box()), "lies on the page");
    }

    private final class Recorder extends PdfBoxGraphics2D {
        Recorder(PDDocument document) throws IOException {
            super(document, 1, 1);
        }

        @Override
        public void fill(Shape shape) {
            assertThat(getTransform().isIdentity()).isTrue();
            fills.add(new Mark(shape, getColor()));
        }

        @Override
        public void draw(Shape shape) {
            assertThat(getTransform().isIdentity()).isTrue();
            strokes.add(new Mark(shape, getColor()));
        }

        @Override
        public void drawString(String words, float x, float y) {
            Shape outline =
                    getFont().createGlyphVector(getFontRenderContext(), words).getOutline(x, y);
            texts.add(new Text(
                    words,
                    getTransform().transform(new Point2D.Double(), null),
                    getTransform().createTransformedShape(outline).getBounds2D()));
        }
    }

    List<String> words() {
        return texts.stream().map(Text::words).toList();
    }

    /** The opaque symbols inside the axes. */
    List<Mark> markers() {
        return fills.stream()
                .filter(mark -> mark.colour().getAlpha() == 255 && frame.contains(mark.centre()))
                .toList();
    }

    boolean hasMarker(Point2D at, Color colour) {
        return markers().stream()
                .anyMatch(mark -> mark.hasHue(colour) && mark.centre().distance(at) < TOLERANCE);
    }

    /** The colour of the sample just before a name in the legend. */
    Color colourOf(String name) {
        Point2D start = texts.stream()
                .filter(text -> text.words().equals(name) && text.anchor().getY() > frame.getMaxY())
                .findFirst()
                .orElseThrow(() -> new AssertionError("the legend lacks " + name + ": " + words()))
                .anchor();
        List<Mark> marks = new ArrayList<>(fills);
        marks.addAll(strokes);
        return marks.stream()
                .filter(mark -> mark.centre().getX() < start.getX())
                .min(Comparator.comparingDouble(mark -> mark.centre().distance(start)))
                .orElseThrow()
                .colour();
    }

    List<Text> xTicks() {
        return texts.stream()
                .filter(text ->
                        text.anchor().getY() > frame.getMaxY() && text.anchor().getY() < frame.getMaxY() + 15)
                .toList();
    }

    List<Text> yTicks() {
        return texts.stream()
                .filter(text -> text.anchor().getX() < frame.getMinX()
                        && text.anchor().getX() > frame.getMinX() - 10
                        && text.anchor().getY() <= frame.getMaxY() + TOLERANCE)
                .toList();
    }

    double xOf(String category) {
        return xTicks().stream()
                .filter(tick -> tick.words().equals(category))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the axis lacks " + category + ": " + words()))
                .anchor()
                .getX();
    }

    double xOf(double value) {
        return position(xTicks(), Point2D::getX, value);
    }

    double yOf(double value) {
        return position(yTicks(), Point2D::getY, value);
    }

    Point2D at(double x, double y) {
        return new Point2D.Double(xOf(x), yOf(y));
    }

    static BigDecimal number(Text tick) {
        return new BigDecimal(tick.words().replace('−', '-'));
    }

    /** All the ticks must agree on one scale, linear or logarithmic. */
    private static double position(List<Text> ticks, ToDoubleFunction<Point2D> along, double value) {
        assertThat(ticks).hasSizeGreaterThan(1);
        for (boolean logarithmic : List.of(false, true)) {
            if (ticks.stream()
                    .allMatch(tick -> Math.abs(along.applyAsDouble(tick.anchor())
                                    - interpolate(ticks, along, number(tick).doubleValue(), logarithmic))
                            < TOLERANCE)) {
                return interpolate(ticks, along, value, logarithmic);
            }
        }
        throw new AssertionError("the ticks lie on no scale: " + ticks);
    }

    private static double interpolate(
            List<Text> ticks, ToDoubleFunction<Point2D> along, double value, boolean logarithmic) {
        Text first = ticks.get(0);
        Text last = ticks.get(ticks.size() - 1);
        double low = number(first).doubleValue();
        double high = number(last).doubleValue();
        double share = logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
        return (1 - share) * along.applyAsDouble(first.anchor()) + share * along.applyAsDouble(last.anchor());
    }
}
