package org.irpft.experiments.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Steps;
import org.irpft.experiments.internal.io.Disk;

/**
 * The format of {@code steps.csv}. Its last columns depend on the states and actions that its episodes meet. The file is
 * always streamed, because it can be far larger than the memory.
 */
final class StepTable {
    private static final List<String> PREFIXES = List.of("state_", "mean_", "action_");
    private static final List<String> FIXED = Stream.of(List.of("episode", "step"), Steps.FIXED, List.of("action"))
            .flatMap(List::stream)
            .toList();

    @FunctionalInterface
    private interface RowReader {
        void accept(int variant, Row episode, int step, Sheet values);
    }

    private final Manifest manifest;
    private final VariantColumns variantColumns;
    private final List<String> required;
    private final Set<String> further =
            new TreeSet<>(Comparator.comparingInt(StepTable::prefixOf).thenComparing(Comparator.naturalOrder()));

    StepTable(Manifest manifest) {
        this.manifest = manifest;
        variantColumns = new VariantColumns(manifest, FIXED);
        required =
                Stream.concat(variantColumns.header().stream(), FIXED.stream()).toList();
    }

    private static int prefixOf(String column) {
        return IntStream.range(0, PREFIXES.size())
                .filter(index -> column.startsWith(PREFIXES.get(index)))
                .findFirst()
                .orElse(PREFIXES.size());
    }

    private boolean isRequired(String column) {
        return required.stream().map(Sheet::plain).anyMatch(column::equals);
    }

    /** Adds the columns that are new, and returns whether there are any. The file must then be written again. */
    boolean widen(Collection<String> columns) {
        return further.addAll(columns.stream()
                .filter(column -> !further.contains(column) && !Steps.FIXED.contains(column))
                .filter(column -> prefixOf(column) < PREFIXES.size() && !isRequired(column))
                .toList());
    }

    private Set<String> columnsOf(Path file) {
        return Files.exists(file) ? new Sheet(required, variantColumns::migrate).readHeader(file) : Set.of();
    }

    /** Returns whether the user has added columns to the file. */
    boolean hasAddedColumns(Path file) {
        return columnsOf(file).stream().anyMatch(name -> prefixOf(name) == PREFIXES.size() && !isRequired(name));
    }

    private String line(int variant, int episode, int step, String action, UnaryOperator<String> number) {
        List<String> fields = new ArrayList<>(variantColumns.fields(variant));
        fields.add(Integer.toString(episode));
        fields.add(Integer.toString(step));
        Steps.FIXED.forEach(column -> fields.add(number.apply(column)));
        fields.add(Csv.inert(action));
        further.forEach(column -> fields.add(number.apply(column)));
        return Csv.line(fields);
    }

    /** Appends an episode's steps to a file that has all their columns. */
    void append(Path file, int variant, int episode, Steps steps) throws IOException {
        List<String> columns = steps.columns();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND))) {
            steps.forEach((step, line) -> out.write(
                    line(variant, episode, step, line.action(), name -> Csv.number(line.number(columns.indexOf(name))))
                            .getBytes(UTF_8)));
        }
    }

    /** Writes the target's file again from the sources, in order, and returns the episodes whose steps it then has. */
    EpisodeSet write(ResultsFolder target, List<Source> sources, Results results) {
        sources.forEach(source -> widen(columnsOf(source.folder().stepsFile())));
        EpisodeSet written = new EpisodeSet();
        try (SortedLines sorted = new SortedLines(target.path())) {
            for (Source source : sources) {
                read(source, results, results::addNotice, (variant, row, step, values) -> {
                    String action = values.text("action");
                    String text = action.startsWith("'") ? action.substring(1) : action;
                    sorted.add(
                            variant, row.episode(), step, line(variant, row.episode(), step, text, values::numberText));
                });
            }
            Disk.write(target.stepsFile(), out -> {
                out.write(Csv.line(Stream.concat(required.stream(), further.stream())
                                .toList())
                        .getBytes(UTF_8));
                sorted.writeCompleteEpisodes(
                        out,
                        (variant, episode) ->
                                requireNonNull(results.of(variant).get(episode)).steps(),
                        written);
            });
        }
        return written;
    }

    /** Checks every value of the source's file, and returns the episodes that have all their steps. */
    EpisodeSet check(Source source, Results results) {
        StepCoverage coverage = new StepCoverage();
        widen(columnsOf(source.folder().stepsFile()));
        read(source, results, results::addNotice, (variant, row, step, values) -> {
            Steps.FIXED.forEach(values::numberText);
            further.forEach(values::numberText);
            coverage.add(variant, row, step);
        });
        return coverage.complete();
    }

    /** Shows the visitor each step of the source's episodes once, in the order of the file. */
    void forEachStep(Source source, Results results, StepVisitor visitor) {
        StepCoverage coverage = new StepCoverage();
        read(source, results, alreadyNoted -> {}, (variant, row, step, values) -> {
            if (coverage.add(variant, row, step)) {
                visitor.visit(variant, row.episode(), step, values::optional);
            }
        });
    }

    private void read(Source source, Results results, Consumer<String> notices, RowReader reader) {
        Path file = source.folder().stepsFile();
        if (!Files.exists(file)) {
            return;
        }
        VariantNames variants = new VariantNames(variantColumns);
        new Sheet(required, variantColumns::migrate)
                .read(
                        file,
                        values -> {
                            int variant = variants.of(values);
                            int episode = (int) values.count("episode", manifest.episodes() - 1);
                            if (source.finished().contains(variant, episode)) {
                                Row row = requireNonNull(results.of(variant).get(episode));
                                reader.accept(variant, row, (int) values.count("step", row.steps() - 1), values);
                            }
                        },
                        notices);
    }
}
