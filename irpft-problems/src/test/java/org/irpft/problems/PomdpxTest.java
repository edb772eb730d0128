package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.problems.Pomdpx.HALL;
import static org.irpft.problems.Pomdpx.diagram;
import static org.irpft.problems.Pomdpx.node;
import static org.irpft.problems.Pomdpx.read;
import static org.irpft.problems.Pomdpx.reward;
import static org.irpft.problems.Pomdpx.table;
import static org.irpft.problems.Pomdpx.template;
import static org.irpft.problems.Pomdpx.use;
import static org.irpft.problems.TabularAssertions.entriesOf;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.pomdpfile.PomdpFile;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PomdpxTest {
    /** The hall, multiplied out by hand. */
    private static final String FLAT_HALL = """
        discount: 0.9 values: reward states: shut0 open0 shut1 open1 actions: wait push observations: calm wind
        start: 0.4 0.4 0 0.2
        T: wait identity
        T: push
        0.5 0.5 0 0
        0.125 0.125 0 0.75
        0 0 1 0
        0.125 0.125 0 0.75
        O: * 1 0 0.1 0.9 1 0 0.1 0.9
        R: wait : * 0 0 0 0 10 20 10 20
        R: push : * -1 -1 -1 -1 9 19 9 19
        """;

    private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);

    @Test
    void tablesEqualTheFlatModelWithTheVisibleVariableFirst() {
        PomdpFile hall = read(HALL);
        assertThat(hall.states()).hasToString("[s0 shut, s0 open, s1 shut, s1 open]");
        assertThat(hall.observations()).hasToString("[s0 calm, s0 wind, s1 calm, s1 wind]");
        assertThat(hall.tabularModel().orElseThrow().visibleCount()).isEqualTo(2);
        assertThat(entriesOf(hall)).containsExactly(entriesOf(read(FLAT_HALL)), within(1e-12));
        assertThat(hall.valueBounds().orElseThrow().upper(hall.start()))
                .isCloseTo(read(FLAT_HALL).valueBounds().orElseThrow().upper(hall.start()), within(1e-7));
        TabularAssertions.assertTablesDescribe(hall, 40);
    }

    @Test
    void decisionDiagramsEqualTheFlatModel() {
        String stay = "<SubDAG type='persistent' var='room2'/>";
        String text = Pomdpx.file(
                HALL.substring(HALL.indexOf("<StateVar"), HALL.indexOf("<RewardVar")),
                diagram("room door", "null", node("room", "s0", "0.4", "s1", node("door", "open", "0.2")), ""),
                diagram(
                                "room2",
                                "act room door",
                                node(
                                        "act",
                                        "wait",
                                        stay,
                                        "push",
                                        node("door", "shut", stay, "open", node("room2", "0", "0.25", "1", "0.75"))),
                                "")
                        + diagram(
                                "door2",
                                "act door room2",
                                node(
                                        "act",
                                        "wait",
                                        use("same"),
                                        "push",
                                        node("room2", "s0", "<SubDAG type='uniform' var='door2'/>", "s1", use("same"))),
                                template(
                                        "same",
                                        node(
                                                "door",
                                                "shut",
                                                "<SubDAG type='deterministic' var='door2' val='shut'/>",
                                                "open",
                                                "<SubDAG type='deterministic' var='door2' val='open'/>"))),
                // The defined variable may be tested before its parent.
                diagram(
                        "ear",
                        "door2",
                        node(
                                "ear",
                                "calm",
                                node("door2", "shut", "1", "open", "0.1"),
                                "wind",
                                node("door2", "open", "0.9")),
                        ""),
                diagram("pay", "act", node("act", "push", "-1"), "")
                        + diagram(
                                "pay", "ear room2", node("room2", "s1", node("ear", "calm", "10", "wind", "20")), ""));
        assertThat(entriesOf(read(text))).containsExactly(entriesOf(read(FLAT_HALL)), within(1e-12));
        TabularAssertions.assertTablesDescribe(read(text), 20);
    }

    @Test
    void theAgentSeesTheVisibleVariableAtEveryStepIncludingTheFirst() {
        PomdpFile hall = read(HALL);
        Symbol wait = hall.tabularModel().orElseThrow().actions().get(0);
        assertThat(hall.logObservationDensity(
                        wait, hall.states().get(2), hall.observations().get(0)))
                .isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(hall.observe(wait, hall.states().get(2), random)).hasToString("s1 calm");
        int startsInRoom1 = 0;
        for (int episode = 0; episode < 1000; episode++) {
            Pomdp<Symbol, Symbol, Symbol> drawn = hall.forEpisode(random);
            SparseDistribution start = drawn.tabularModel().orElseThrow().initialBelief();
            boolean inRoom1 = drawn.initialState(random).index() >= 2;
            assertThat(IntStream.range(0, 4).mapToDouble(start::probabilityOf).toArray())
                    .containsExactly(
                            inRoom1 ? new double[] {0, 0, 0, 1} : new double[] {0.5, 0.5, 0, 0}, within(1e-12));
            assertThat(drawn.forEpisode(random)).isSameAs(drawn);
            assertThat(drawn.stateValues()).containsSame(hall.stateValues().orElseThrow());
            startsInRoom1 += inRoom1 ? 1 : 0;
        }
        assertThat(startsInRoom1).isBetween(150, 250);
    }

    @Test
    void anMdpNeedsNeitherAnInitialBeliefNorObservations() {
        PomdpFile mdp = read(Pomdpx.file(
                        Pomdpx.ROOM
                                + "<ActionVar vname='a'><NumValues>2</NumValues></ActionVar><ActionVar vname='b'><ValueEnum>x y</ValueEnum></ActionVar>",
                        "",
                        table("room2", "room", "- - : 0 1 1 0"),
                        "",
                        reward("a b room", "a1 x s0 : 1"))
                .replaceAll("<(InitialStateBelief|ObsFunction)>\\s*</\\w+>", ""));
        assertThat(mdp.start().weight(0)).isEqualTo(0.5);
        assertThat(mdp.tabularModel().orElseThrow().actions()).hasToString("[a0 x, a0 y, a1 x, a1 y]");
        assertThat(mdp.observations()).isEqualTo(mdp.states());
        assertThat(mdp.stateValues().orElseThrow().value(mdp.states().get(0))).isCloseTo(1 / (1 - 0.81), within(1e-8));
    }

    /** Random entries, which overwrite each other, are also applied to a dense table. */
    @Test
    void theLastEntryWinsCellByCell() {
        String variables = each(
                        3,
                        i -> "<StateVar vnamePrev='v" + i + "' vnameCurr='w" + i
                                + "'><NumValues>3</NumValues></StateVar>")
                + "<ActionVar vname='act'><NumValues>1</NumValues></ActionVar>";
        for (int trial = 0; trial < 200; trial++) {
            double[] dense = new double[27];
            String[] entries = new String[1 + random.nextInt(8)];
            for (int entry = 0; entry < entries.length; entry++) {
                int[] tokens = random.ints(3, -2, 3).toArray();
                int[] numbers = random.ints(
                                (long) Math.pow(3, (double) Arrays.stream(tokens)
                                        .filter(token -> token == -2)
                                        .count()),
                                -2,
                                3)
                        .toArray();
                entries[entry] = each(3, i -> tokens[i] == -2 ? " -" : tokens[i] == -1 ? " *" : " s" + tokens[i])
                        + " : " + each(numbers.length, i -> numbers[i] + " ");
                for (int cell = 0; cell < dense.length; cell++) {
                    int[] values = {cell / 9, cell / 3 % 3, cell % 3};
                    int place = IntStream.range(0, 3)
                            .filter(i -> tokens[i] == -2)
                            .map(i -> values[i])
                            .reduce(0, (sum, value) -> 3 * sum + value);
                    dense[cell] = IntStream.range(0, 3).allMatch(i -> tokens[i] < 0 || tokens[i] == values[i])
                            ? numbers[place]
                            : dense[cell];
                }
            }
            TabularModel<Symbol, Symbol, Symbol> tables = read(Pomdpx.file(
                            variables,
                            table("v0 v1 v2", "null", "- * - : uniform"),
                            table("w0 w1 w2", "v0 v1 v2", "- - - - - - : identity"),
                            "",
                            reward("v0 v1 v2", entries)))
                    .tabularModel()
                    .orElseThrow();
            assertThat(IntStream.range(0, 27)
                            .mapToDouble(
                                    state -> tables.expectedReward(state, 0).orElseThrow())
                            .toArray())
                    .containsExactly(dense);
            assertThat(tables.transitions(trial % 27, 0).probabilityOf(trial % 27))
                    .isEqualTo(1);
        }
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    /** Action i reads bit i, and the reward is the parity of all bits. */
    private static String bits(int count) {
        String all = each(count, i -> " b" + i);
        return Pomdpx.file(
                each(
                                count,
                                i -> "<StateVar vnamePrev='b" + i + "' vnameCurr='c" + i
                                        + "'><NumValues>2</NumValues></StateVar>\n")
                        + "<ActionVar vname='act'><NumValues>" + count
                        + "</NumValues></ActionVar><ObsVar vname='bit'><NumValues>2</NumValues></ObsVar>",
                each(count, i -> table("b" + i, "null", "- : uniform")),
                each(count, i -> table("c" + i, "b" + i, "- - : 0.9 0.1 0.1 0.9")),
                table(
                        "bit",
                        all.replace('b', 'c') + " act",
                        IntStream.range(0, count)
                                .mapToObj(a -> each(count, i -> i == a ? "- " : "* ") + "a" + a + " - : identity")
                                .toArray(String[]::new)),
                diagram(
                        "pay",
                        all,
                        use("0-0"),
                        each(
                                2 * count + 2,
                                t -> template(
                                        t / 2 + "-" + t % 2,
                                        t / 2 == count
                                                ? "<Terminal>" + t % 2 + "</Terminal>"
                                                : node(
                                                        "b" + t / 2,
                                                        "s0",
                                                        use((t / 2 + 1) + "-" + t % 2),
                                                        "s1",
                                                        use((t / 2 + 1) + "-" + (1 - t % 2)))))));
    }

    @Test
    void aBillionStatesStayFactored() {
        PomdpFile model = read(bits(30));
        assertThat(model.states()).hasSize(1 << 30);
        assertThat(model.stateValues()).isEmpty();
        assertThat(model.tabularModel()).isEmpty();
        for (int trial = 0; trial < 100; trial++) {
            Symbol state = model.initialState(random);
            Symbol action = model.actions().sample(Belief.certain(state), random);
            Symbol next = model.nextState(state, action, random);
            int flips = Integer.bitCount(state.index() ^ next.index());
            assertThat(model.reward(state, action, next)).isEqualTo(Integer.bitCount(state.index()) % 2);
            assertThat(model.observe(action, next, random).index())
                    .isEqualTo(next.index() >> (29 - action.index()) & 1);
            assertThat(model.transitionDensity().orElseThrow().logDensity(state, action, next))
                    .isCloseTo(flips * Math.log(0.1) + (30 - flips) * Math.log(0.9), within(1e-9));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(bits(31)))
                .withMessageContaining(":33: with the variable b30 the model is over the limit of 2147483647 states");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
    void theBytesDecideTheEncodingWhateverTheDeclarationSays(String encoding) {
        String text = "\r\n" + HALL.replace("shut", "fermé").replace("\n", "\r\n");
        PomdpFile saved = new PomdpFile(InputFile.of("model.pomdpx", text.getBytes(Charset.forName(encoding))));
        assertThat(saved.states().get(0)).hasToString("s0 fermé");
        assertThat(entriesOf(saved)).containsExactly(entriesOf(read("\uFEFF" + HALL)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0.25 0.75 | 0.25 0.7 | :19: the probabilities of room2 given act = push, room = s0, door = open sum to 0.95
        s1 open< | s0 open< | the probabilities of door given room = s0 sum to 1.5
        0.25 0.75 | 0.25 | :19: <ProbTable> has 1 numbers, but its <Instance> needs 2
        0.25 0.75 | 0,25 0,75 | :19: expected a number in <ProbTable>, but found '0,25'
        0.25 0.75 | 0.25<!-- ~ -->~-0.75 | :21: a probability must be from 0 to 1
        push * open - | push * ajar - | :19: 'ajar' is not a value of door
        push * open - | push open - | :19: <Instance> has 3 values, but needs 4
        >act room door< | >act room dor< | :17: 'dor' is not declared
        >act room door< | >act room door2< | :13: the parents form a cycle
        <Parent>door2< | <Parent>door< | :21: door is the vnamePrev of a state variable
        <Var>room2< | <Var>door2< | :17: door2 already has a <CondProb> on line 14
        fullyObs= | fullObs= | :4: <StateVar> has no attribute 'fullobs'
        shut open< | shut shut< | :3: the value 'shut' of door is named twice
        <NumValues>2< | <NumValues>99999999999< | :4: the number of values of room must be
        <Discount>0.9</Discount> | `` | :2: <pomdpx> needs <Discount>
        </ObsFunction> | </ObsFunctio> | :23: the XML is not well formed
        ObsFunction> | Sensor> | :20: <Sensor> is not allowed in <pomdpx>
        <pomdpx version | <!DOCTYPE pomdpx [<!ENTITY name 'text'>]><pomdpx version | :2: POMDPX has no <!DOCTYPE>
        """)
    void aMistakeIsNamedByLineAndCause(String clean, String mistake, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(HALL.replace(clean, mistake.replace('~', '\n'))))
                .withMessageContainingAll("model.txt:", message);
    }

    @Test
    void aShortFileThatDescribesAVastTableIsRefused() {
        String[] entries = IntStream.range(-1, 1000)
                .mapToObj(row -> row < 0 ? "* * : 0.00001" : "s" + row + " s0 : 0.00001")
                .toArray(String[]::new);
        String text = Pomdpx.file(
                Pomdpx.ROOM.replace(">2<", ">100000<") + "<ActionVar vname='act'><NumValues>1</NumValues></ActionVar>",
                table("room", "null", "s0 : 1"),
                table("room2", "room", entries),
                "",
                "");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text))
                .withMessageContaining(":8: with this function the model is over the limit of 20000000 stored entries");
    }

    @Test
    void aTemplateCannotContainItself() {
        String loop = diagram("pay", "act", use("loop"), template("loop", node("act", "wait", use("loop"))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(HALL.replace("</RewardFunction>", loop + "</RewardFunction>")))
                .withMessageContaining("the template 'loop' contains itself");
    }

    @Test
    void aDamagedFileGivesAModelOrOneLineWithItsPlace() {
        List<String> pieces = List.of(
                "",
                " ",
                "*",
                "-",
                "1e999",
                "99999999999",
                "<",
                "&",
                "null",
                "identity",
                "uniform",
                "\u0000",
                "0",
                "<Entry/>");
        for (int trial = 0; trial < 1000; trial++) {
            int at = 1 + random.nextInt(HALL.length() - 6);
            String text = HALL.substring(0, at)
                    + pieces.get(random.nextInt(pieces.size()))
                    + HALL.substring(at + random.nextInt(5));
            Throwable thrown = catchThrowable(() -> entriesOf(read(text)));
            if (thrown != null) {
                assertThat(thrown)
                        .as(text)
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageMatching("model.txt(:\\d+:| has a discount of 0).*");
            }
        }
    }
}
