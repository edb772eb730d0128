package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.TabularModel;
import org.irpft.api.ValueIteration;
import org.irpft.problems.lasertag.LaserTag;
import org.irpft.problems.lightdark1d.LightDark1d;
import org.irpft.problems.rocksample.RockSample;
import org.irpft.problems.tiger.Tiger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TabularModelsTest {
    private static RockSample.Parameters rocks(int size, int count, long layout) {
        return new RockSample.Parameters(size, count, OptionalLong.of(layout), 0.95);
    }

    static Stream<Pomdp<?, ?, ?>> problems() {
        return Stream.of(
                new Tiger(),
                new Tiger(new Tiger.Parameters(1, 0.9)),
                new LightDark1d(),
                new LaserTag(),
                new RockSample(),
                new RockSample(rocks(2, 0, 0)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("problems")
    void theTablesDescribeTheSamplersAndDensities(Pomdp<?, ?, ?> problem) {
        TabularAssertions.assertTablesDescribe(problem, 300);
    }

    @Test
    void aTagEndsLaserTagInItsCell() {
        TabularModel<LaserTag.State, LaserTag.Action, LaserTag.Reading> tables =
                new LaserTag().tabularModel().orElseThrow();
        int together = tables.indexOf(new LaserTag.State(3, 5, 3, 5, false));
        assertThat(tables.state(tables.transitions(together, tables.actions().indexOf(LaserTag.Action.TAG))
                        .index(0)))
                .isEqualTo(new LaserTag.State(3, 5, 3, 5, true));
    }

    @Test
    void rockSampleShowsItsCellAndItsToursEqualValueIteration() {
        RockSample problem = new RockSample(rocks(4, 4, 1));
        TabularModel<RockSample.State, RockSample.Action, RockSample.Reading> tables =
                problem.tabularModel().orElseThrow();
        StateValues<RockSample.State, RockSample.Action> iterated = ValueIteration.of(problem);
        assertThat(tables.stateCount() / tables.visibleCount()).isEqualTo(16);
        for (int index = 0; index < tables.stateCount(); index++) {
            RockSample.State state = tables.state(index);
            assertThat(state.x() * 4 + state.y()).isEqualTo(index / 16);
            assertThat(iterated.value(state))
                    .isCloseTo(
                            problem.isTerminal(state)
                                    ? 0
                                    : problem.stateValues().orElseThrow().value(state),
                            within(1e-8));
        }
        assertThat(new RockSample(rocks(7, 40, 1)).tabularModel()).isEmpty();
    }

    @Test
    void aWorldWithOtherRocksOrAnUnrelatedMapIsRefused() {
        RockSample.Provider rockSample = new RockSample.Provider();
        assertThat(rockSample.createWorld(rocks(5, 3, 1), rocks(5, 3, 2))).isInstanceOf(RockSample.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rockSample.createWorld(rocks(5, 4, 1), rocks(5, 3, 1)))
                .withMessageContaining("the world has 4 rocks, but the model has 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rockSample.createWorld(rocks(6, 3, 1), rocks(5, 3, 1)))
                .withMessageContaining("size 6");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LaserTag.Provider()
                        .createWorld(
                                new LaserTag.Parameters(Optional.of(List.of(new LaserTag.Cell(2, 2))), 0.95),
                                LaserTag.Parameters.DEFAULT))
                .withMessageContaining("the world has fixed obstacles");
    }
}
