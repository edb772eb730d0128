package org.irpft.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.pomdpfile.PomdpFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PomdpFileTest {
    private static final String DOORS = """
        # Two doors, written from the problem's description.
        discount: 0.95 values: reward
        states: left right
        actions: listen open-left open-right
        observations: left right
        T: * uniform
        T: listen identity
        O: * uniform
        O: listen
        0.85 0.15
        0.15 0.85
        R: * : * : * : * 10
        R: listen : * : * : * -1
        R: open-left : left : * : * -100
        R: open-right : right : * : * -100
        """;

    private static PomdpFile read(String text) {
        return new PomdpFile(InputFile.of("model.pomdp", text.getBytes(UTF_8)));
    }

    /** The start, and every entry of T, O and R that can be reached. */
    private static double[] entries(PomdpFile model) {
        DoubleStream.Builder all = DoubleStream.builder();
        model.states().forEach(state -> all.add(model.start().expectation(other -> other.equals(state) ? 1 : 0)));
        for (PomdpFile.Symbol action : model.actions().list(model.start()).orElseThrow()) {
            for (PomdpFile.Symbol state : model.states()) {
                for (PomdpFile.Symbol next : model.states()) {
                    double chance =
                            Math.exp(model.transitionDensity().orElseThrow().logDensity(state, action, next));
                    all.add(chance).add(chance * model.reward(state, action, next));
                }
                model.observations()
                        .forEach(seen -> all.add(Math.exp(model.logObservationDensity(action, state, seen))));
            }
        }
        return all.build().toArray();
    }

    @ParameterizedTest
    @CsvSource({"0.95, 189, -20", "0.75, 29, -4"})
    void theTigersBoundsAreTheKnownOnes(String discount, double qmdp, double listening) {
        PomdpFile model = read(DOORS.replace("0.95", discount));
        assertThat(model.valueBounds().orElseThrow().upper(model.start())).isCloseTo(qmdp, within(1e-6));
        assertThat(model.valueBounds().orElseThrow().lower(model.start())).isCloseTo(listening, within(1e-6));
    }

    static Stream<String> sameModel() {
        return Stream.of(
                "\uFEFF" + DOORS.replace("\n", "\r\n"),
                DOORS.replace("0.85 0.15", ".85\n15e-2"),
                DOORS.replace(": ", ":").replace("reward", "rewards"),
                DOORS.replace(" -1", " - 1"),
                DOORS.replace("T: * uniform", "start include: 0 right T: * : * reset"),
                DOORS.replace("T: * uniform", "start: 0.5 0.500001 T: * : * : * 0.5"),
                DOORS.replace("reward", "cost")
                        .replace(" 10\n", " ~10\n")
                        .replace(" -1", " +1")
                        .replace('~', '-'),
                DOORS.replace("R: listen : * : * : * -1", "R: 0 : * -1 -1 -1 -1"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("sameModel")
    void everySpellingGivesTheSameModel(String text) {
        assertThat(entries(read(text))).containsExactly(entries(read(DOORS)), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0.15 0.85 | 0.15 0.8 | :11: O for the action listen and the state right sums to 0.95
        0.15 0.85 | 0.15 | :12: expected probability 4 of 4, but found 'R'
        0.15 0.85 | 0.15 0.85 0 | :11: expected a new statement
        0.15 0.85 | 0,15 0,85 | :11: a comma is not allowed
        0.85 0.15 | 1.15 -0.15 | :10: a probability must be from 0 to 1
        T: listen | T: lisen | :7: expected one of the 3 actions
        T: listen | T: 3 | :7: there is no action 3
        states: left right | states: left left | :3: the state 'left' is named twice
        states: left right | states: 2000000 | :3: the number of states must be from 1 to 1000000
        values: reward | `` | :6: expected 'values:' in the preamble
        T: * uniform | `` | the file ends without T for the action open-left
        """)
    void aMistakeIsNamedByFileLineAndCause(String clean, String mistake, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(DOORS.replace(clean, mistake)))
                .withMessageContainingAll("model.pomdp:", message);
    }

    @Test
    void aFileWithoutObservationsIsAnMdp() {
        PomdpFile model =
                read("discount: .5 values: cost states: a b actions: go start: b T: go 0 1 1 0 R: go 0 3 6 0");
        assertThat(model.stateValues().orElseThrow().value(model.start().state(0)))
                .isCloseTo(-(6 + 0.5 * 3) / 0.75, within(1e-8));
        assertThat(model.observations()).isEqualTo(model.states());
    }

    /** Random statements of every form, which overwrite each other, are also applied to dense tables. */
    @Test
    void theLastStatementWinsEntryByEntry() {
        for (long seed = 0; seed < 300; seed++) {
            UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
            StringBuilder text =
                    new StringBuilder("discount: 0.9 values: reward states: 3 actions: 3 observations: 3\n");
            double[] moves = table("T", 3, random, text);
            double[] sensors = table("O", 3, random, text);
            double[] rewards = table("R", 4, random, text);
            DoubleStream.Builder expected =
                    DoubleStream.builder().add(1.0 / 3).add(1.0 / 3).add(1.0 / 3);
            for (int row = 0; row < 9; row++) {
                for (int entry = 3 * row; entry < 3 * row + 3; entry++) {
                    double reward = 0;
                    for (int seen = 0; seen < 3; seen++) {
                        reward += sensors[row / 3 * 9 + entry % 3 * 3 + seen] * rewards[3 * entry + seen];
                    }
                    expected.add(moves[entry]).add(moves[entry] * reward);
                }
                Arrays.stream(sensors, 3 * row, 3 * row + 3).forEach(expected::add);
            }
            assertThat(entries(read(text.toString())))
                    .as(text.toString())
                    .containsExactly(expected.build().toArray(), within(1e-9));
        }
    }

    /** Each axis has three members. A table of chances ends with entries that bring each row's sum to 1. */
    private static double[] table(String name, int axes, UniformRandomProvider random, StringBuilder text) {
        double[] dense = new double[(int) Math.pow(3, axes)];
        for (int statement = 0; statement < 6; statement++) {
            int[] references = random.ints(axes - random.nextInt(3), -1, 3).toArray();
            double[] values = random.ints((long) Math.pow(3, axes - references.length), 0, 5)
                    .mapToDouble(eighths -> eighths / 8.0)
                    .toArray();
            text.append(name);
            Arrays.stream(references)
                    .forEach(reference -> text.append(" : ").append(reference < 0 ? "*" : Integer.toString(reference)));
            Arrays.stream(values)
                    .forEach(value ->
                            text.append(random.nextBoolean() ? " " : "\n").append(value));
            text.append('\n');
            IntStream.range(0, dense.length)
                    .filter(entry -> IntStream.range(0, references.length)
                            .allMatch(axis -> references[axis] < 0
                                    || references[axis] == entry / (int) Math.pow(3, axes - 1 - axis) % 3))
                    .forEach(entry -> dense[entry] = values[entry % values.length]);
        }
        for (int row = 0; axes == 3 && row < 9; row++) {
            dense[3 * row + 2] = 1 - dense[3 * row] - dense[3 * row + 1];
            text.append(name + ": " + row / 3 + " : " + row % 3 + " : 2 " + dense[3 * row + 2] + "\n");
        }
        return dense;
    }

    @Test
    void aDamagedFileGivesAModelOrOneLineWithItsPlace() {
        List<String> pieces = List.of(
                "",
                ":",
                "*",
                "-",
                "1e999",
                "99999999999",
                "\n",
                "#",
                "T",
                "start",
                "uniform",
                "identity",
                "reset",
                "é",
                "\u0000",
                ".",
                "0");
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        for (int trial = 0; trial < 3000; trial++) {
            int at = random.nextInt(DOORS.length() - 9);
            String text = DOORS.substring(0, at)
                    + pieces.get(random.nextInt(pieces.size()))
                    + DOORS.substring(at + random.nextInt(9));
            Throwable thrown = catchThrowable(() -> entries(read(text)));
            if (thrown != null) {
                assertThat(thrown)
                        .as(text)
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageMatching("model.pomdp(:\\d+:| has a discount of 0).*");
            }
        }
    }
}
