package org.irpft.offline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.offline.Solving.after;
import static org.irpft.offline.Solving.file;
import static org.irpft.offline.Solving.solved;
import static org.irpft.offline.Solving.solverOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.irpft.api.spi.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyFilesTest {
    private static final double TIGER = 19.3713684;

    private static InputFile text(String contents) {
        return InputFile.of("policy", contents.getBytes(UTF_8));
    }

    private static ValueInterval tigerFrom(InputFile policy) {
        return solverOf(RandomPomdp.tiger()).startFrom(policy).build().bounds();
    }

    private static SolvedPolicy<Integer, Integer> tigerPolicy() {
        return solved(RandomPomdp.tiger(), 1e-6, 100_000).policy();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void ourFormatKeepsBothBoundsAndTheSearchGoesOn(long seed) {
        RandomPomdp problem = new RandomPomdp(seed, 1 + (int) (seed % 2), 8, 3, 3, 0.9);
        Solver<Integer, Integer> solver = solved(problem, 0, 600);
        for (int round = 0; round < 2; round++) {
            ValueInterval saved = solver.bounds();
            solver = solverOf(problem)
                    .startFrom(file(solver.policy(), PolicyFormat.IRPFT))
                    .build();
            assertThat(solver.bounds().lower()).isBetween(saved.lower() - 1e-6, saved.upper());
            assertThat(solver.bounds().upper()).isBetween(solver.bounds().lower(), saved.upper() + 1e-6);
            solver.improve(0, after(600));
            assertThat(solver.bounds().gap()).isLessThan(saved.gap());
        }
    }

    @Test
    void aFileOfVersionOneOpens() throws IOException {
        InputFile stored = InputFile.read(Path.of("src/test/fixtures/policy-1/tiger.irpft"));
        ValueInterval bounds = tigerFrom(stored);
        assertThat(bounds.lower()).isBetween(TIGER - 1e-3, TIGER);
        assertThat(bounds.upper()).isBetween(TIGER, TIGER + 1e-3);
        assertThat(CertifiedValue.statedIn(stored).orElseThrow().unlimited().upper())
                .isCloseTo(bounds.upper(), within(1e-9));
    }

    @Test
    void everyChangedOrMissingByteIsNoticed() {
        byte[] whole = file(tigerPolicy(), PolicyFormat.IRPFT).bytes();
        for (int at = 0; at < whole.length; at += 1 + at / 16) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x10;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> tigerFrom(InputFile.of("broken", damaged)))
                        .withMessageStartingWith("broken: ");
            }
        }
    }

    @Test
    void aLaterVersionIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tigerFrom(text("irpft policy 2\n")))
                .withMessageContaining("format version 2");
    }

    @ParameterizedTest
    @EnumSource(names = {"IRPFT", "SARSOP", "ALPHA"})
    void aPolicyIsReadBackForItsOwnModelOnly(PolicyFormat format) {
        InputFile policy = file(tigerPolicy(), format);
        assertThat(tigerFrom(policy).lower()).isBetween(TIGER - 0.01, TIGER);
        RandomPomdp poorer = RandomPomdp.tiger().scaled(1, -5);
        for (RandomPomdp other : List.of(poorer, new RandomPomdp(1, 1, 3, 3, 2, 0.95))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> solverOf(other).startFrom(policy).build())
                    .withMessageContaining("another model");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SARSOP", "ALPHA"})
    void visibleValuesSurviveTheTextFormats(PolicyFormat format) {
        RandomPomdp problem = new RandomPomdp(2, 3, 2, 3, 2, 0.8);
        Solver<Integer, Integer> solver = solved(problem, 1e-4, 20_000);
        assertThat(solverOf(problem)
                        .startFrom(file(solver.policy(), format))
                        .build()
                        .bounds()
                        .lower())
                .isBetween(solver.bounds().lower() - 0.01, solver.bounds().upper());
    }

    @Test
    void theValuesOfAnotherSolverAreNotTrusted() {
        // Listening for ever is worth −20, whatever this vector claims.
        assertThat(tigerFrom(text("0\n50 50\n")).lower()).isCloseTo(-20, within(1e-6));
    }

    @Test
    void publishedVectorsAreReadInBothOfSarsopsForms() {
        InputFile policy = text("""
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <Policy version="0.1" type="value" model="Tiger.pomdpx">
                <AlphaVector vectorLength="2" numObsValue="1" numVectors="5">
                <Vector action="0" obsValue="0">19.371 19.371 </Vector>
                <Vector action="0" obsValue="0">24.695 3.015</Vector>
                <Vector action="0" obsValue="0">3.015 24.695</Vector>
                <Vector action="2" obsValue="0">28.403 -81.598</Vector>
                <SparseVector action="1" obsValue="0"><Entry>0 -81.598</Entry><Entry>1 28.403</Entry></SparseVector>
                </AlphaVector></Policy>
                """);
        assertThat(tigerFrom(policy).lower()).isBetween(TIGER - 0.01, TIGER);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0;1 2;;1;1 x|line 5",
                "0;1 2 3|a vector has 3 values",
                "7;1 2|the action 7",
                "0;NaN 2|expected a finite number",
                ";|no α-vector",
                "<Policy>;<Plane/></Policy>|line 2: a policy has no element <Plane>",
                "<Policy><AlphaVector vectorLength='2' numObsValue='1' numVectors='1'/></Policy>|numVectors is 1",
                "<!DOCTYPE Policy [<!ENTITY e 'x'>]><Policy/>|DOCTYPE",
                "<pomdpx/>|expected <Policy>"
            })
    void aMistakeIsNamed(String contents, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tigerFrom(text(contents.replace(';', '\n'))))
                .withMessageContaining(message);
    }

    @Test
    void theExportedGraphEarnsTheValuesOfTheExportedVectors() {
        RandomPomdp problem = new RandomPomdp(4, 1, 4, 3, 3, 0.8);
        SolvedPolicy<Integer, Integer> policy = solved(problem, 0, 300).policy();
        List<String> vectors = new String(file(policy, PolicyFormat.ALPHA).bytes(), UTF_8)
                .lines()
                .toList();
        List<String[]> nodes = new String(file(policy, PolicyFormat.GRAPH).bytes(), UTF_8)
                .lines()
                .map(line -> line.split(" +", -1))
                .toList();
        double[][] values = new double[nodes.size()][problem.states];
        for (int sweep = 0; sweep < 120; sweep++) {
            for (int node = 0; node < values.length; node++) {
                values[node] = evaluated(problem, nodes.get(node), values);
            }
        }
        assertThat(vectors).hasSize(3 * nodes.size());
        for (int node = 0; node < values.length; node++) {
            assertThat(vectors.get(3 * node)).isEqualTo(nodes.get(node)[1]);
            String[] promised = vectors.get(3 * node + 1).split(" ", -1);
            for (int state = 0; state < problem.states; state++) {
                assertThat(values[node][state]).isGreaterThan(Double.parseDouble(promised[state]) - 1e-9);
            }
        }
    }

    private static double[] evaluated(RandomPomdp problem, String[] node, double[][] values) {
        int action = Integer.parseInt(node[1]);
        double[] result = problem.rewards[action].clone();
        for (int observation = 0; observation < problem.observationCount; observation++) {
            for (int from = 0; from < problem.states && !node[2 + observation].equals("X"); from++) {
                for (int to = 0; to < problem.states; to++) {
                    result[from] += problem.discount
                            * problem.transition[action][from][to]
                            * problem.sensor[action][to][observation]
                            * values[Integer.parseInt(node[2 + observation])][to];
                }
            }
        }
        return result;
    }

    @Test
    void tigersGraphListensUntilOneSideLeadsByTwo() {
        PolicyGraph graph = tigerPolicy().graph(10).orElseThrow();
        assertThat(graph.actions()).containsExactlyInAnyOrder("0", "0", "0", "1", "2");
        int node = graph.starts().get(0);
        for (int step = 0; step < 2; step++) {
            int from = node;
            node = graph.edges().stream()
                    .filter(edge -> edge.from() == from && edge.observations().contains("0"))
                    .findFirst()
                    .orElseThrow()
                    .to();
        }
        assertThat(graph.actions().get(node)).isEqualTo("2");
        assertThat(tigerPolicy().graph(4)).isEmpty();
    }
}
