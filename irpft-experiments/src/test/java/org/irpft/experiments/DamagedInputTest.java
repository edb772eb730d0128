package org.irpft.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.irpft.core.experience.Query;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.dataset.Dataset;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;

/** However a good file is damaged, its reader gives a result or a message of one line. */
@Tag("long")
class DamagedInputTest {
    private static final List<String> PIECES = List.of(
            "",
            "\n",
            "\t",
            " ",
            ":",
            ": ",
            "- ",
            ",",
            ".",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "&a ",
            "*a",
            "!!x ",
            "? ",
            "|",
            "#",
            "%",
            "\\",
            "\\u",
            "\\U99999999",
            "---\n",
            "<<: ",
            "null",
            "none",
            "-1",
            "0",
            "1e400",
            "1e-400",
            "99999999999999999999",
            "0.5",
            "NaN",
            "true",
            "[]",
            "{}",
            "\u0000",
            "é",
            "\uD83D\uDE00",
            "type",
            "tiger");

    /** Replaces some characters, or a whole word, at a share of the way through a text. */
    record Edit(double where, int length, String piece) {
        String applyTo(String text) {
            int from = (int) (where * text.length());
            Matcher word = Pattern.compile("[-\\w.]+").matcher(text);
            return length < 0 && word.find(from)
                    ? text.substring(0, word.start()) + piece + text.substring(word.end())
                    : text.substring(0, from)
                            + piece
                            + text.substring(Math.min(text.length(), from + Math.max(0, length)));
        }
    }

    private final Catalog catalog = new Catalog(List.of());
    private Shell shell;

    @BeforeProperty
    void makeFolder() throws IOException {
        shell = new Shell(Files.createTempDirectory("irpft"));
    }

    @AfterProperty
    void removeFolder() throws IOException {
        for (File file : shell.folder().toFile().listFiles()) {
            Files.delete(file.toPath());
        }
        Files.delete(shell.folder());
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 9999).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.of(-1, -1, -1, 0, 1, 2, 30),
                        Arbitraries.of(PIECES))
                .as((where, length, piece) -> new Edit(where / 10_000.0, length, piece))
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    private Path damage(String fixture, String name, List<Edit> edits) throws IOException {
        String text = Files.readString(StoredFormatsTest.FIXTURES.resolve(fixture));
        for (Edit edit : edits) {
            text = edit.applyTo(text);
        }
        return Files.write(shell.folder().resolve(name), text.getBytes(UTF_8));
    }

    private static void readsOrRefuses(Runnable reading) {
        Throwable thrown = catchThrowable(reading::run);
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(InputException.class);
            assertThat(thrown.getMessage()).hasLineCount(1).doesNotContain("Exception");
        }
    }

    @Property(seed = "1", tries = 1500)
    void experimentFiles(@ForAll("edits") List<Edit> edits) throws IOException {
        Path file = damage("results/experiment.yaml", "study.yaml", edits);
        readsOrRefuses(() -> {
            Study study = Study.of(StudyFile.load(file.toString()), catalog);
            assertThat(Manifest.of(Study.of(
                            StudyFile.parse("study", YamlWriter.file(study.effective()), "effective"), catalog)))
                    .isEqualTo(Manifest.of(study));
        });
    }

    @Property(seed = "1", tries = 1000)
    void datasets(@ForAll("edits") List<Edit> edits) throws IOException {
        Path file = damage("dataset.jsonl", "data.jsonl", edits);
        readsOrRefuses(() -> Dataset.read(file, catalog, new Dataset.Reading(OptionalInt.empty(), false), count -> {})
                .ask(null, List.of(), 1, 1)
                .values()
                .forEach(Query::estimate));
    }

    @Property(seed = "1", tries = 2000)
    void results(@ForAll("edits") List<Edit> edits, @ForAll boolean inManifest) throws IOException {
        damage("results/run.json", "run.json", inManifest ? edits : List.of());
        damage("results/episodes.csv", "episodes.csv", inManifest ? List.of() : edits);
        readsOrRefuses(() -> new ResultsFolder(shell.folder()).read().gaps());
    }
}
