package org.irpft.problems.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.pomdpfile.PomdpFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The machine of the manual, in Java and in both file formats. */
class DocumentedExamplesTest {
    /** Solves V = 1 + γ·(0.9·V + 0.1·(−3 + γ·V)). */
    private static final double WORKING_VALUE = (1 - 0.95 * 0.3) / (1 - 0.95 * 0.9 - 0.95 * 0.95 * 0.1);

    @Test
    void thePageShowsTheCompiledExampleAndItsValue() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/irpft/problems/example/Machine.java"));
        assertThat(Files.readString(Path.of("../docs/tabular-models.md")))
                .contains(source.substring(source.indexOf("import ")), "13.06");
        assertThat(Machine.create().stateValues().orElseThrow().value("working"))
                .isCloseTo(WORKING_VALUE, within(1e-8))
                .isCloseTo(13.06, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "xml"})
    void theFilesOfTheManualDescribeTheSameMachine(String language) throws IOException {
        String text = Files.readString(Path.of("../docs/pomdp-files.md"))
                .replaceFirst("(?s).*?```" + language + "(.*?)```.*", "$1");
        PomdpFile machine = new PomdpFile(InputFile.of("machine", text.getBytes(UTF_8)));
        assertThat(machine.stateValues().orElseThrow().value(machine.start().state(0)))
                .isCloseTo(WORKING_VALUE, within(1e-8));
        assertThat(machine.tabularModel()
                        .orElseThrow()
                        .observations()
                        .orElseThrow()
                        .probabilities(0, 1)
                        .probabilityOf(1))
                .isCloseTo(0.7, within(1e-12));
    }
}
