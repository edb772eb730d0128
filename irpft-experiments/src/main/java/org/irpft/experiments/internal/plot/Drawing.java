package org.irpft.experiments.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A plot laid out on a page, in points. The margins are measured from the text, so that nothing is cut off. */
public final class Drawing {
    private static final Lettering TITLES = new Lettering(14);
    private static final Lettering TICKS = new Lettering(12);
    private static final Lettering NAMES = new Lettering(9);
    private static final Color GRID = new Color(0xE8E8E8);
    private static final double GAP = 6;
    private static final double LINE_HEIGHT = 20;
    private static final double LEAST_LEFT_MARGIN = 52;
    private static final double CAP_HALF_WIDTH = 3;
    private static final int MOST_INTERVALS = 8;

    /** With fewer intervals, an axis could be left with a single tick. */
    private static final int LEAST_INTERVALS = 5;

    /** For each later marker that lies on it, an estimate's marker grows by this many times its own area. */
    private static final double NESTING = 1.5;

    private static final double COINCIDENT_DISTANCE = 2;

    private final Plot plot;
    private final Axis xAxis;
    private final Axis yAxis;
    private final Rectangle2D area;
    private final Legend legend;

    /** The rotation of the horizontal axis's labels, in radians. */
    private final double slant;

    private final double xTitleTop;
    private final double legendTop;
    private final int width;

    public Drawing(Plot plot) {
        this.plot = plot;
        Axis dense = plot.xAxis(MOST_INTERVALS);
        xAxis = labelsFit(dense) ? dense : plot.xAxis(LEAST_INTERVALS);
        yAxis = plot.yAxis(MOST_INTERVALS);
        slant = labelsFit(xAxis) ? 0 : Math.toRadians(xAxis.ticks().size() > 20 ? 70 : 40);
        double left = Math.max(LEAST_LEFT_MARGIN, LINE_HEIGHT + 2 * GAP + widestLabel(yAxis));
        double right = 2 * GAP;
        for (Axis.Tick tick : xAxis.ticks()) {
            double at = plot.width * xAxis.fraction(tick.value());
            double reach = TICKS.width(tick.label()) * (slant == 0 ? 0.5 : Math.cos(slant)) + GAP;
            left = Math.max(left, reach - at);
            right = slant == 0 ? Math.max(right, at + reach - plot.width) : right;
        }
        area = new Rectangle2D.Double(
                Math.ceil(left), 2 * GAP + (plot.heading.isEmpty() ? 0 : LINE_HEIGHT), plot.width, plot.height);
        xTitleTop = area.getMaxY() + LINE_HEIGHT + widestLabel(xAxis) * Math.sin(slant);
        legendTop = xTitleTop + GAP + (plot.xTitle.isEmpty() ? 0 : LINE_HEIGHT);
        legend = new Legend(List.copyOf(plot.legend), area.getMaxX() + right);
        width = (int) Math.ceil(
                Math.max(area.getMaxX() + right, Math.max(legend.width(), TITLES.width(plot.heading)) + 2 * GAP));
    }

    private boolean labelsFit(Axis axis) {
        List<Axis.Tick> ticks = axis.ticks();
        for (int i = 1; i < ticks.size(); i++) {
            double room = plot.width
                    * (axis.fraction(ticks.get(i).value())
                            - axis.fraction(ticks.get(i - 1).value()));
            if ((TICKS.width(ticks.get(i).label())
                                            + TICKS.width(ticks.get(i - 1).label()))
                                    / 2
                            + GAP
                    > room) {
                return false;
            }
        }
        return true;
    }

    private static double widestLabel(Axis axis) {
        return axis.ticks().stream()
                .mapToDouble(tick -> TICKS.width(tick.label()))
                .max()
                .orElse(0);
    }

    public int width() {
        return width;
    }

    public int height() {
        return (int) Math.ceil(legendTop + legend.height() + GAP);
    }

    public void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(0, 0, width(), height()));
        paintAxes(graphics);
        for (Plot.Area filled : plot.areas) {
            graphics.setColor(filled.colour());
            graphics.fill(path(filled.outline()));
        }
        for (double level : plot.referenceLines) {
            stroke(graphics, Color.GRAY, 1.2, horizontal(level));
        }
        plot.errorBars.forEach(bar -> paintErrorBar(graphics, bar));
        paintSeries(graphics);
        paintLabels(graphics);
        legend.paint(graphics, Math.min(area.getCenterX() - legend.width() / 2, width - legend.width()), legendTop);
    }

    private void paintAxes(Graphics2D graphics) {
        for (Axis.Tick tick : xAxis.ticks()) {
            double x = xOf(tick.value());
            double gridX = plot.separatesCategories ? xOf(tick.value() + 0.5) : x;
            stroke(
                    graphics,
                    plot.separatesCategories ? Color.LIGHT_GRAY : GRID,
                    0.8,
                    new Line2D.Double(gridX, area.getMinY(), gridX, area.getMaxY()));
            TICKS.draw(graphics, tick.label(), Color.BLACK, x, area.getMaxY() + 2 * GAP, slant == 0 ? 0.5 : 1, slant);
        }
        for (Axis.Tick tick : yAxis.ticks()) {
            stroke(graphics, GRID, 0.8, horizontal(tick.value()));
            TICKS.draw(graphics, tick.label(), Color.BLACK, area.getMinX() - GAP, yOf(tick.value()), 1, 0);
        }
        stroke(graphics, Color.DARK_GRAY, 1, area);
        TITLES.draw(graphics, plot.heading, Color.BLACK, width / 2.0, GAP + LINE_HEIGHT / 2, 0.5, 0);
        TITLES.draw(graphics, plot.xTitle, Color.BLACK, area.getCenterX(), xTitleTop + LINE_HEIGHT / 2, 0.5, 0);
        TITLES.draw(graphics, plot.yTitle, Color.BLACK, 2 * GAP, area.getCenterY(), 0.5, Math.PI / 2);
    }

    private void paintErrorBar(Graphics2D graphics, Plot.ErrorBar bar) {
        Path2D shape = path(List.of(bar.low(), bar.high()));
        for (Point2D end : List.of(onPage(bar.low()), onPage(bar.high()))) {
            shape.moveTo(end.getX() - CAP_HALF_WIDTH, end.getY());
            shape.lineTo(end.getX() + CAP_HALF_WIDTH, end.getY());
        }
        stroke(graphics, bar.colour(), 1, shape);
    }

    private void paintSeries(Graphics2D graphics) {
        for (int index = 0; index < plot.series.size(); index++) {
            Plot.Series series = plot.series.get(index);
            Pen pen = series.pen();
            graphics.setColor(pen.colour());
            if (pen.stroke() != null && series.points().size() > 1) {
                graphics.setStroke(pen.stroke());
                graphics.draw(path(series.points()));
            }
            Marker marker = pen.marker();
            if (marker != null) {
                List<Point2D> above = series.estimates() ? estimatesAfter(index) : List.of();
                for (Point point : series.points()) {
                    Point2D at = onPage(point);
                    long covering = above.stream()
                            .filter(other -> other.distance(at) < COINCIDENT_DISTANCE)
                            .count();
                    graphics.fill(marker.at(
                            at.getX(), at.getY(), pen.markerSize() * Math.sqrt(1 + NESTING * (double) covering)));
                }
            }
        }
    }

    private List<Point2D> estimatesAfter(int index) {
        List<Point2D> points = new ArrayList<>();
        plot.series.stream()
                .skip(index + 1L)
                .filter(Plot.Series::estimates)
                .forEach(series -> series.points().forEach(point -> points.add(onPage(point))));
        return points;
    }

    private void paintLabels(Graphics2D graphics) {
        LabelPlacer placer = new LabelPlacer(
                area, plot.labels.stream().map(label -> onPage(label.anchor())).toList());
        for (Plot.Label label : plot.labels) {
            Point2D anchor = onPage(label.anchor());
            Rectangle2D box = placer.place(anchor, NAMES.width(label.text()) + 2, NAMES.size() + 1);
            Point2D nearest = new Point2D.Double(
                    Math.max(box.getMinX(), Math.min(box.getMaxX(), anchor.getX())),
                    Math.max(box.getMinY(), Math.min(box.getMaxY(), anchor.getY())));
            if (nearest.distance(anchor) > 2 * GAP) {
                stroke(graphics, Color.GRAY, 0.4, new Line2D.Double(anchor, nearest));
            }
            NAMES.draw(graphics, label.text(), label.colour(), box.getCenterX(), box.getCenterY(), 0.5, 0);
        }
    }

    private static void stroke(Graphics2D graphics, Color colour, double thickness, Shape shape) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
        graphics.draw(shape);
    }

    private Line2D horizontal(double value) {
        return new Line2D.Double(area.getMinX(), yOf(value), area.getMaxX(), yOf(value));
    }

    private Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        for (Point point : points) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(xOf(point.x()), yOf(point.y()));
            } else {
                path.lineTo(xOf(point.x()), yOf(point.y()));
            }
        }
        return path;
    }

    private Point2D onPage(Point point) {
        return new Point2D.Double(xOf(point.x()), yOf(point.y()));
    }

    private double xOf(double value) {
        return area.getMinX() + area.getWidth() * xAxis.fraction(value);
    }

    private double yOf(double value) {
        return area.getMaxY() - area.getHeight() * yAxis.fraction(value);
    }
}
