package org.irpft.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.irpft.problems.TabularAssertions.entriesOf;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.pomdpfile.PomdpFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in Cassandra's format as people type them. */
class TypedPomdpFileTest {
    static final String MACHINE = """
        discount: 0.9
        values: reward
        states: fine worn dead
        actions: run mend
        observations: quiet loud
        start: 0.5 0.5 0
        T: run
        0.75 0.25 0
        0 0.5 0.5
        0 0 1
        T: mend : * : fine 1
        O: * : fine : quiet 1
        O: * : worn uniform
        O: * : dead : loud 1
        R: run : fine : * : * 4
        R: mend : * : * : * -1
        """;

    private static PomdpFile read(String text) {
        return new PomdpFile(InputFile.of("model.pomdp", text.getBytes(UTF_8)));
    }

    private static String moved(String line, boolean toTheEnd) {
        return toTheEnd ? MACHINE.replace(line, "") + line : line + "\n" + MACHINE.replace(line, "");
    }

    static Stream<String> sameModel() {
        return Stream.of(
                MACHINE.replace("discount", "Discount")
                        .replace("reward", "REWARD")
                        .replace("T:", "t:")
                        .replace("uniform", "Uniform"),
                moved("start: 0.5 0.5 0", false),
                moved("start: 0.5 0.5 0", true),
                moved("states: fine worn dead", true),
                moved("observations: quiet loud", true),
                MACHINE + "discount: .90 states: fine worn dead start include: fine worn",
                MACHINE.replace("mend", "reset").replace("run", "R"),
                MACHINE.replace("mend", "T")
                        .replace("run", "discount")
                        .replace("quiet", "O")
                        .replace("loud", "uniform"),
                MACHINE.replace("fine", "start").replace("worn", "include").replace("0.5 0.5 0\nT", "start include\nT"),
                MACHINE.replace("fine", "1").replace("worn", "2").replace("dead", "3"),
                MACHINE.replace("fine", "2").replace("worn", "0").replace("dead", "1"),
                MACHINE.replace("run", "-1")
                        .replace("mend", "+1")
                        .replace("fine", "1st")
                        .replace("worn", "(1,2)")
                        .replace("dead", "at(a,b)"),
                MACHINE.replace("fine worn dead", "fine, worn,dead").replace("0.75 0.25", "3/4, 1/4"),
                MACHINE.replace("* -1", "*\u22121").replace("\n", "\r").replace(" 4", "\u00A04") + "\u001A");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("sameModel")
    void aFileWithOneMeaningIsRead(String text) {
        assertThat(entriesOf(read(text))).containsExactly(entriesOf(read(MACHINE)), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
    void namesSurviveEveryEncoding(String encoding) {
        // The comment is longer than the reader's buffer.
        String text = "# " + "é".repeat(70_001) + "\n" + MACHINE.replace("worn", "usé");
        assertThat(new PomdpFile(InputFile.of("model.pomdp", text.getBytes(Charset.forName(encoding)))).states())
                .hasToString("[fine, usé, dead]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        values: reward | values: reward discount: 0.8 | :2: discount is given twice, and differs from line 1
        T: mend | start: fine T: mend | :11: start is given twice, and differs from line 6
        start: 0.5 0.5 0 | start uniform | :6: 'start' begins a line but has no colon
        observations: | observations | :5: 'observations' begins a line but has no colon
        observations: | observation: | but found 'observation'
        actions: | action: | :4: expected 'actions:' in the preamble, but found 'action'
        states: fine | states: 3 fine | :3: the number 3 is followed by 'fine'
        fine worn dead | 3.0 | :3: the number of states must be a whole number
        run mend | run mend // two | :4: expected the name of one of the actions, or a comment
        start: 0.5 0.5 0 | start: 0.5 0.5 | :6: expected probability 3 of 3
        T: run | T run | :7: expected a new statement
        """)
    void otherwiseTheMessageNamesTheCause(String clean, String mistake, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(MACHINE.replace(clean, mistake)))
                .withMessageContaining(message);
    }

    @Test
    void aNameIsNeverMistakenForAnIndexOrAKeyword() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> read(MACHINE.replace("fine worn dead", "1 2 3").replace("fine", "0")))
                .withMessageContaining(":11: no state is named '0'");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> read(MACHINE.replace("dead", "uniform").replace("start: 0.5 0.5 0", "start: uniform")))
                .withMessageContaining(":6: 'start: uniform' is ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"0.99995, -1, -20000", "0.9, 1e-12, 1e-11", "0.9, 1e12, 1e13"})
    void valuesAndBoundsAreRightAtAnyScaleEvenWithLongSharedRows(String discount, String reward, double value) {
        PomdpFile model = read("discount: " + discount
                + " values: reward states: 20000 actions: 2 T: * uniform R: * : * : * " + reward);
        assertThat(model.stateValues().orElseThrow().value(model.states().get(7)))
                .isCloseTo(value, withinPercentage(1e-6));
        assertThat(model.valueBounds().orElseThrow().lower(model.start())).isCloseTo(value, withinPercentage(1e-6));
    }

    @Test
    void theTablesDescribeTheSamplers() {
        TabularAssertions.assertTablesDescribe(read(MACHINE), 30);
    }
}
