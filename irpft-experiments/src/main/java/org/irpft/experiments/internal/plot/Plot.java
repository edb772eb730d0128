package org.irpft.experiments.internal.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.plot.Axis.Range;

/** What a plot shows, in the units of the data. The axes always cover all of it. A {@link Drawing} lays it out. */
public final class Plot {
    /** The kind of the horizontal axis. */
    public enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE_NUMBERS,
        LOGARITHMIC,
        /** Linear, with the same units per length as the vertical axis, so that a circle is round. */
        MAP
    }

    /** Estimates differ from other series in that none may hide another. */
    record Series(Pen pen, List<Point> points, boolean estimates) {}

    record ErrorBar(Color colour, Point low, Point high) {}

    record Area(Color colour, List<Point> outline) {}

    record Label(String text, Color colour, Point anchor) {}

    record LegendEntry(String name, Pen pen) {}

    final String xTitle;
    final String yTitle;
    final List<Area> areas = new ArrayList<>();
    final List<ErrorBar> errorBars = new ArrayList<>();
    final List<Series> series = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    final List<Double> referenceLines = new ArrayList<>();
    final Set<LegendEntry> legend = new LinkedHashSet<>();
    String heading = "";
    boolean separatesCategories;

    /** The size of the area inside the axes, in points. */
    int width = 460;

    int height = 280;

    private final Scale scale;
    private final List<String> categories;

    private Plot(String xTitle, String yTitle, Scale scale, List<String> categories) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        this.scale = scale;
        this.categories = categories;
    }

    public Plot(String xTitle, String yTitle, Scale scale) {
        this(xTitle, yTitle, scale, List.of());
    }

    /** A plot whose horizontal axis has these names at x = 0, 1, 2, …. */
    public static Plot ofCategories(List<String> names, String yTitle) {
        return new Plot("", yTitle, Scale.LINEAR, List.copyOf(names));
    }

    public void setHeading(String text) {
        heading = text;
    }

    /** Puts a text before the heading. */
    public void prefixHeading(String text) {
        heading = heading.isEmpty() ? text : text + ": " + heading;
    }

    /** Draws the grid between the categories, so that each category's markers read as a group. */
    public void separateCategories() {
        separatesCategories = true;
    }

    /** Sets the size of the area inside the axes, in points. */
    public void setSize(int areaWidth, int areaHeight) {
        width = areaWidth;
        height = areaHeight;
    }

    /** Adds a line, markers or both. Later series lie on top. Points that are not finite are left out. */
    public void addSeries(Pen pen, List<Point> points) {
        series.add(new Series(pen, finite(points), false));
    }

    /** Adds a series whose markers grow where later estimates would cover them. */
    public void addEstimates(Pen pen, List<Point> points) {
        series.add(new Series(pen, finite(points), true));
    }

    /** Adds a vertical error bar, unless it has no length or an end is unknown. */
    public void addErrorBar(Color colour, double x, double low, double high) {
        if (Double.isFinite(x) && Double.isFinite(low) && Double.isFinite(high) && low < high) {
            errorBars.add(new ErrorBar(colour, new Point(x, low), new Point(x, high)));
        }
    }

    /** Fills a polygon, under all series. */
    public void addArea(Color colour, List<Point> outline) {
        areas.add(new Area(colour, finite(outline)));
    }

    /** Writes a name beside a point, clear of other names where there is room. */
    public void addLabel(String text, Color colour, Point anchor) {
        if (anchor.isFinite()) {
            labels.add(new Label(text, colour, anchor));
        }
    }

    /** Adds a horizontal line across the plot. */
    public void addReferenceLine(double y) {
        referenceLines.add(y);
    }

    /** Adds an entry to the legend, unless an equal entry is there. */
    public void addLegend(String name, Pen pen) {
        legend.add(new LegendEntry(name, pen));
    }

    private static List<Point> finite(List<Point> points) {
        return points.stream().filter(Point::isFinite).toList();
    }

    Axis xAxis(int intervals) {
        if (!categories.isEmpty()) {
            return Axis.categories(categories);
        }
        return switch (scale) {
            case LINEAR -> Axis.linear(xRange().padded(), intervals, false);
            case WHOLE_NUMBERS -> Axis.linear(xRange().padded(), intervals, true);
            case LOGARITHMIC -> Axis.logarithmic(xRange());
            case MAP -> Axis.linear(xRange().withHalfWidth(mapUnits() * width), intervals, false);
        };
    }

    Axis yAxis(int intervals) {
        return Axis.linear(
                scale == Scale.MAP ? yRange().withHalfWidth(mapUnits() * height) : yRange().padded(), intervals, false);
    }

    /** Half the units that a point of a map's length stands for. An axis without any extent follows the other axis. */
    private double mapUnits() {
        Range x = xRange();
        Range y = yRange();
        return Math.max(
                x.isPoint() && !y.isPoint()
                        ? 1e-12 * Math.abs(x.middle())
                        : x.padded().halfWidth() / width,
                y.isPoint() && !x.isPoint()
                        ? 1e-12 * Math.abs(y.middle())
                        : y.padded().halfWidth() / height);
    }

    private Range xRange() {
        return rangeOf(points().mapToDouble(Point::x));
    }

    private Range yRange() {
        return rangeOf(DoubleStream.concat(
                points().mapToDouble(Point::y), referenceLines.stream().mapToDouble(y -> y)));
    }

    private Stream<Point> points() {
        return Stream.of(
                        areas.stream().map(Area::outline),
                        errorBars.stream().map(bar -> List.of(bar.low(), bar.high())),
                        series.stream().map(Series::points))
                .flatMap(lists -> lists)
                .flatMap(List::stream);
    }

    private static Range rangeOf(DoubleStream values) {
        DoubleSummaryStatistics span = values.summaryStatistics();
        return span.getCount() == 0 ? new Range(1, 1) : new Range(span.getMin(), span.getMax());
    }
}
