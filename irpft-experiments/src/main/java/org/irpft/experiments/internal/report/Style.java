package org.irpft.experiments.internal.report;

import com.google.common.base.Strings;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.config.Scalars;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look of all figures: no title, type that survives a journal's column, and series that differ in shape as well as colour. */
final class Style {
    static final int WIDTH = 520;
    static final int HEIGHT = 340;
    static final int LETTER_WIDTH = 7;

    /** Okabe and Ito's palette, which the colour-blind can tell apart. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999);

    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.TRIANGLE_DOWN);
    private static final int LONGEST_LABEL = 40;

    private Style() {}

    static Color colour(int index) {
        return new Color(COLOURS.get(index % COLOURS.size()));
    }

    static XYChart xyChart(String xTitle, String yTitle, Collection<String> legend) {
        int longest = legend.stream().mapToInt(String::length).max().orElse(0);
        boolean beside = legend.size() > 2 || longest > 22;
        XYChart chart = new XYChart(beside ? WIDTH + LETTER_WIDTH * longest : WIDTH, HEIGHT);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        apply(chart.getStyler());
        chart.getStyler().setLegendPosition(beside ? Styler.LegendPosition.OutsideE : Styler.LegendPosition.OutsideS);
        chart.getStyler().setLegendLayout(beside ? Styler.LegendLayout.Vertical : Styler.LegendLayout.Horizontal);
        return chart;
    }

    static void apply(AxesChartStyler styler) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
        styler.setLocale(Locale.ROOT);
        styler.setChartBackgroundColor(Color.WHITE);
        styler.setPlotBorderColor(Color.DARK_GRAY);
        styler.setPlotGridLinesColor(new Color(0xE8E8E8));
        styler.setPlotGridLinesStroke(new BasicStroke(0.8f));
        styler.setLegendBorderColor(Color.WHITE);
        styler.setAxisTicksLineVisible(false);
        styler.setPlotMargin(0);
        styler.setAxisTitleFont(font);
        styler.setLegendFont(font.deriveFont(12f));
        styler.setAxisTickLabelsFont(font.deriveFont(12f));
        styler.setErrorBarsColorSeriesColor(true);
        styler.setMarkerSize(7);
        styler.setYAxisTickLabelsFormattingFunction(Style::tick);
    }

    static String tick(double value) {
        return Math.abs(value) < 1e-12
                ? "0"
                : Scalars.format(
                        new BigDecimal(value).round(new MathContext(12)).doubleValue());
    }

    static String wholeTick(double value) {
        return value == Math.rint(value) ? tick(value) : " ";
    }

    /** Short forms of some names, which differ wherever the names do. */
    static Map<String, String> labels(Collection<String> names) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (List<String> alike : names.stream()
                .distinct()
                .collect(Collectors.groupingBy(Style::ends, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            int shared =
                    alike.stream().reduce(Strings::commonPrefix).orElseThrow().length();
            for (String name : alike) {
                int from = Math.max(0, shared - LONGEST_LABEL / 8);
                String label = alike.size() == 1
                        ? ends(name)
                        : name.substring(0, Math.min(name.length(), LONGEST_LABEL / 3)) + "…"
                                + name.substring(from, Math.min(name.length(), from + LONGEST_LABEL / 2)) + "…";
                labels.put(name, labels.containsValue(label) ? label + " (" + (labels.size() + 1) + ")" : label);
            }
        }
        return labels;
    }

    private static String ends(String text) {
        return text.length() <= LONGEST_LABEL
                ? text
                : text.substring(0, LONGEST_LABEL / 2) + "…" + text.substring(text.length() - LONGEST_LABEL / 2);
    }

    /** Whether the figures' font has every character of a text. */
    static boolean canDraw(String text) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplayUpTo(text) < 0;
    }

    /** Adds a series. The chart wants names to differ, and an unseen mark makes them. */
    static XYSeries add(XYChart chart, String name, double[] xs, double[] ys, double @Nullable [] errors, int index) {
        String unique = name;
        for (int copy = 0; chart.getSeries(unique) != null; copy++) {
            unique = name + " ".repeat(copy + 1);
        }
        XYSeries series = chart.addSeries(unique, xs, ys, errors);
        series.setLineColor(colour(index));
        series.setMarkerColor(colour(index));
        series.setMarker(MARKERS.get(index % MARKERS.size()));
        series.setLineStyle(new BasicStroke(1.6f));
        return series;
    }

    static BasicStroke dashed() {
        return new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {5, 3}, 0);
    }
}
