package org.irpft.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.Pomdp;
import org.irpft.experiments.internal.episode.Body;
import org.irpft.experiments.internal.episode.Tracer;
import org.irpft.experiments.internal.episode.Transition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TrajectoryChartTest {
    @BeforeAll
    static void needsAFont() {
        Fonts.assumeInstalled();
    }

    /** A belief that claims to be a density, with the moments of its entries. */
    private record Density(Belief<double[]> entries) implements Belief<double[]> {
        @Override
        public int size() {
            return entries.size();
        }

        @Override
        public double[] state(int index) {
            return entries.state(index);
        }

        @Override
        public double weight(int index) {
            return entries.weight(index);
        }

        @Override
        public boolean isContinuous() {
            return true;
        }
    }

    /** Draws one step from one state to another, with the same belief before and after. */
    private static FigureReading draw(List<String> axes, double[] from, double[] to, Belief<double[]> belief)
            throws IOException {
        Coordinates<double[]> coordinates = Coordinates.of(axes.get(0), state -> state[0]);
        for (int axis = 1; axis < axes.size(); axis++) {
            int index = axis;
            coordinates = axes.get(axis).equals("mode")
                    ? coordinates.andCategory("mode", state -> state[index])
                    : coordinates.and(axes.get(axis), state -> state[index]);
        }
        Tracer<double[], Integer, Integer> tracer = new Tracer<>(
                Pomdp.<double[], Integer, Integer>builder()
                        .discount(0.9)
                        .actions(List.of(0))
                        .initialState(random -> from)
                        .nextState((state, action, random) -> to)
                        .observe((action, state, random) -> 0)
                        .reward((state, action, next) -> 0)
                        .coordinates(coordinates)
                        .build(),
                10,
                0);
        tracer.planned(from, belief, Decision.of(0), (at, deadline, random) -> Decision.of(0));
        tracer.moved(new Transition<>(to, 0, 0, 0, Optional.of(belief), OptionalDouble::empty, 1, 0));
        return new FigureReading(TrajectoryChart.of(tracer.trace(), "Episode 0 of pft-dpw"));
    }

    @Test
    void eachBodyHasItsOwnMeanNameAndColour() throws IOException {
        FigureReading figure = draw(
                List.of("x", "y", "heading", "l0 x", "l0 y", "opponent x", "opponent y"),
                new double[] {0, 0, 3, 5, 5, -4, 2},
                new double[] {1, 0, 3, 5, 5, -4, 3},
                Belief.weighted(
                        List.of(new double[] {0, 0, 3, 4, 6, -8, 0}, new double[] {3, -3, 3, 7, 9, -2, 3}), 2, 1));
        List<Color> colours = new ArrayList<>();
        for (String entry : List.of("agent: belief mean", "l0: last mean", "opponent: belief mean")) {
            colours.add(figure.colourOf(entry));
        }
        assertThat(colours).doesNotHaveDuplicates();
        assertThat(figure.hasMarker(figure.at(1, -1), colours.get(0))).isTrue();
        assertThat(figure.hasMarker(figure.at(5, 7), colours.get(1))).isTrue();
        assertThat(figure.hasMarker(figure.at(-6, 1), colours.get(2))).isTrue();
        assertThat(figure.hasMarker(figure.at(-4, 3), figure.colourOf("opponent: true state")))
                .isTrue();
        assertThat(figure.fills)
                .filteredOn(particle -> particle.centre().distance(figure.at(-8, 0)) < FigureReading.TOLERANCE)
                .isNotEmpty()
                .allMatch(particle -> particle.hasHue(colours.get(2)));
        assertThat(figure.words()).contains("Episode 0 of pft-dpw");
    }

    @Test
    void fiftyLandmarksAreNamedWithoutOverlap() throws IOException {
        List<String> axes = new ArrayList<>(List.of("x", "y"));
        double[] state = new double[102];
        for (int landmark = 0; landmark < 50; landmark++) {
            axes.addAll(List.of("l" + landmark + " x", "l" + landmark + " y"));
            state[2 + 2 * landmark] = Math.sqrt(landmark) * Math.cos(landmark);
            state[3 + 2 * landmark] = Math.sqrt(landmark) * Math.sin(landmark);
        }
        FigureReading figure = draw(axes, state, state, Belief.certain(state));
        List<FigureReading.Text> names = figure.texts.stream()
                .filter(text -> text.words().matches("l\\d+"))
                .toList();
        assertThat(names).hasSize(50);
        for (FigureReading.Text name : names) {
            int landmark = Integer.parseInt(name.words().substring(1));
            Point2D place = figure.at(state[2 + 2 * landmark], state[3 + 2 * landmark]);
            assertThat(name.anchor().distance(place)).isLessThan(30);
            assertThat(figure.hasMarker(place, figure.colourOf("others: last mean")))
                    .isTrue();
            assertThat(names)
                    .filteredOn(other -> other.box().intersects(name.box()))
                    .hasSize(1);
        }
    }

    @Test
    void aDensityIsDrawnAsItsNinetyFivePercentEllipse() throws IOException {
        double[] state = {0, 0, 1, 10, 20};
        // The landmark's mean is (10, 20), and its covariance is [[2, 1], [1, 1]], whose inverse is [[1, −1], [−1, 2]].
        FigureReading figure = draw(
                List.of("x", "y", "mode", "l0 x", "l0 y"),
                state,
                state,
                new Density(Belief.of(List.of(
                        new double[] {0, 0, 1, 12, 21},
                        new double[] {0, 0, 1, 8, 19},
                        new double[] {0, 0, 1, 10, 21},
                        new double[] {0, 0, 1, 10, 19}))));
        double unit = figure.xOf(1) - figure.xOf(0);
        assertThat(figure.words()).noneMatch(words -> words.contains("particles"));
        assertThat(figure.strokes)
                .filteredOn(line -> line.colour().equals(figure.colourOf("l0: 95 % ellipse"))
                        && figure.frame.contains(line.centre()))
                .singleElement()
                .satisfies(ellipse -> assertThat(ellipse.corners()).allSatisfy(corner -> {
                    double dx = (corner.getX() - figure.xOf(10)) / unit;
                    double dy = (figure.yOf(20) - corner.getY()) / unit;
                    assertThat(dx * dx - 2 * dx * dy + 2 * dy * dy).isCloseTo(5.9915, within(1e-3));
                }));
    }

    @Test
    void aDensityOnOneAxisIsDrawnAsAnInterval() throws IOException {
        FigureReading figure = draw(
                List.of("position"),
                new double[] {-3},
                new double[] {-4},
                new Density(Belief.of(List.of(new double[] {-7}, new double[] {-3}))));
        assertThat(figure.strokes)
                .anyMatch(bar -> bar.hasCorner(figure.at(1, -5 - 3.92)) && bar.hasCorner(figure.at(1, -5 + 3.92)));
    }

    @Test
    void bodiesAreFoundByTheNamesOfTheirAxes() {
        assertThat(Body.among(List.of("heading", "robot x", "robot y", "l0 y", "l0 x")))
                .containsExactly(new Body("robot", List.of(1, 2)), new Body("l0", List.of(4, 3)));
        assertThat(Body.among(List.of("east", "north", "target x", "target y", "lone x")))
                .containsExactly(new Body("agent", List.of(0, 1)), new Body("target", List.of(2, 3)));
    }
}
