package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.plot.Marker;
import org.irpft.experiments.internal.plot.Pen;
import org.irpft.experiments.internal.plot.Plot;
import org.irpft.experiments.internal.plot.Point;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values of every sign and size can be read back from the labels of the axes. */
class AxesOfFiguresTest {
    private static final Pen PEN = Pen.markers(Color.RED, Marker.CIRCLE, 7);

    @BeforeAll
    static void needsAFont() {
        Fonts.assumeInstalled();
    }

    @ParameterizedTest
    @CsvSource({
        "-4.7, -16.1, 2",
        "4.7, 16.1, 2",
        "-4.7, 16.1, 30",
        "-5.3, -5.3, 0",
        "0, 0, 0",
        "0.3, 0.30000000000000004, 1e-17",
        "1e-9, 3e-9, 1e-10",
        "-1e-9, -1e-9, 0",
        "-2e-200, 3e-200, 1e-200",
        "-4e15, -1e15, 1e14",
        "1000000000.001, 1000000000.004, 0.001",
        "-1e300, 1e300, 1e299"
    })
    void markersAndBarsStandAtTheirValues(double first, double second, double halfWidth) throws IOException {
        Plot plot = new Plot("x", "y", Plot.Scale.LINEAR);
        plot.addEstimates(PEN, List.of(new Point(first, first), new Point(second, second)));
        plot.addErrorBar(Color.RED, first, first - halfWidth, first + 2 * halfWidth);
        FigureReading figure = new FigureReading(plot);
        assertThat(figure.markers()).hasSize(2);
        assertThat(figure.hasMarker(figure.at(first, first), Color.RED)).isTrue();
        assertThat(figure.hasMarker(figure.at(second, second), Color.RED)).isTrue();
        if (first - halfWidth < first) {
            Point2D low = figure.at(first, first - halfWidth);
            Point2D high = figure.at(first, first + 2 * halfWidth);
            assertThat(figure.frame.contains(low) && figure.frame.contains(high))
                    .isTrue();
            assertThat(figure.strokes).anyMatch(bar -> bar.hasCorner(low) && bar.hasCorner(high));
        }
        for (List<FigureReading.Text> ticks : List.of(figure.xTicks(), figure.yTicks())) {
            BigDecimal step = FigureReading.number(ticks.get(1)).subtract(FigureReading.number(ticks.get(0)));
            assertThat(step.stripTrailingZeros().unscaledValue().intValueExact())
                    .isIn(1, 2, 5);
            assertThat(FigureReading.number(ticks.get(0)).remainder(step)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 250", "0.002, 1", "1, 1e12"})
    void aLogarithmicAxisHoldsItsValues(double low, double high) throws IOException {
        Plot plot = new Plot("x", "y", Plot.Scale.LOGARITHMIC);
        plot.addEstimates(PEN, List.of(new Point(low, 1), new Point(high, 2)));
        FigureReading figure = new FigureReading(plot);
        assertThat(figure.hasMarker(figure.at(low, 1), Color.RED)).isTrue();
        assertThat(figure.hasMarker(figure.at(high, 2), Color.RED)).isTrue();
    }

    @Test
    void equalEstimatesDoNotHideEachOther() throws IOException {
        Plot plot = new Plot("x", "y", Plot.Scale.WHOLE_NUMBERS);
        IntStream.range(0, 3).forEach(series -> plot.addEstimates(PEN, List.of(new Point(1, -1))));
        assertThat(new FigureReading(plot).markers())
                .map(marker -> -marker.shape().getBounds2D().getWidth())
                .hasSize(3)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void thirtyLongNamesAreAllOnThePage() throws IOException {
        List<String> names = IntStream.range(0, 30)
                .mapToObj(index -> "a planner with a very long label, no. " + index)
                .toList();
        assertThat(new FigureReading(Plot.ofCategories(names, "y")).words()).containsAll(names);
    }

    @Test
    void aMapHasEqualScales() throws IOException {
        Plot plot = new Plot("x", "y", Plot.Scale.MAP);
        plot.addSeries(PEN, List.of(new Point(0, 500), new Point(30, 500)));
        FigureReading figure = new FigureReading(plot);
        assertThat(figure.xOf(1) - figure.xOf(0)).isCloseTo(figure.yOf(500) - figure.yOf(501), within(1e-6));
    }
}
