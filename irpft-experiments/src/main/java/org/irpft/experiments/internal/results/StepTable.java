package org.irpft.experiments.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.episode.Steps;
import org.irpft.experiments.internal.io.Disk;

/** The format of {@code steps.csv}. Its last columns are those that its episodes bring. */
final class StepTable {
    private static final List<String> GROUPS = List.of("state_", "mean_", "action_");

    private final Manifest manifest;
    private final Set<String> further =
            new TreeSet<>(Comparator.comparingInt(StepTable::groupOf).thenComparing(Comparator.naturalOrder()));

    StepTable(Manifest manifest) {
        this.manifest = manifest;
    }

    private static int groupOf(String column) {
        return IntStream.range(0, GROUPS.size())
                .filter(group -> column.startsWith(GROUPS.get(group)))
                .findFirst()
                .orElse(GROUPS.size());
    }

    /** Returns whether they bring a new column, so that the file must be written again. */
    boolean widen(Steps steps) {
        return further.addAll(steps.columns().stream()
                .filter(column -> !Steps.FIXED.contains(column))
                .toList());
    }

    private List<String> required() {
        return Stream.of(Results.cellHeader(manifest), List.of("episode", "step"), Steps.FIXED, List.of("action"))
                .flatMap(List::stream)
                .toList();
    }

    String lines(int variant, int episode, Steps steps) {
        int[] fixed = Steps.FIXED.stream().mapToInt(steps.columns()::indexOf).toArray();
        int[] others = further.stream().mapToInt(steps.columns()::indexOf).toArray();
        StringBuilder text = new StringBuilder();
        for (int step = 0; step < steps.lines().size(); step++) {
            Steps.Line line = steps.lines().get(step);
            List<String> fields = new ArrayList<>(Results.cellFields(manifest.cell(variant)));
            fields.addAll(List.of(Integer.toString(episode), Integer.toString(step)));
            Arrays.stream(fixed).forEach(column -> fields.add(Csv.number(line.number(column))));
            fields.add(Csv.inert(line.action()));
            Arrays.stream(others).forEach(column -> fields.add(Csv.number(line.number(column))));
            text.append(Csv.line(fields));
        }
        return text.toString();
    }

    void write(Path file, Results results) {
        IntStream.range(0, manifest.variants().size())
                .forEach(variant -> results.stepsOf(variant).values().forEach(this::widen));
        Disk.write(file, out -> {
            out.write(Csv.line(
                            Stream.concat(required().stream(), further.stream()).toList())
                    .getBytes(UTF_8));
            for (int variant = 0; variant < manifest.variants().size(); variant++) {
                for (Map.Entry<Integer, Steps> episode :
                        results.stepsOf(variant).entrySet()) {
                    out.write(
                            lines(variant, episode.getKey(), episode.getValue()).getBytes(UTF_8));
                }
            }
        });
    }

    /**
     * Reads the steps of the episodes that have a row, for the others were cut off. Returns whether the file has columns of
     * someone else's.
     */
    boolean read(Path file, Results results) {
        VariantNames variants = new VariantNames(manifest);
        List<String> columns = new ArrayList<>();
        List<String> naming =
                Results.cellHeader(manifest).stream().map(Sheet::plain).toList();
        Set<String> found = Sheet.read(
                file,
                required(),
                values -> {
                    if (columns.isEmpty()) {
                        values.columns().stream()
                                .filter(name -> Steps.FIXED.contains(name)
                                        || (groupOf(name) < GROUPS.size() && !naming.contains(name)))
                                .forEach(columns::add);
                    }
                    int variant = variants.of(values);
                    Row row = results.of(variant).get((int) values.count("episode", manifest.episodes() - 1));
                    if (row != null && !row.failed()) {
                        List<Steps.Line> lines = results.stepsOf(variant)
                                .computeIfAbsent(
                                        row.episode(),
                                        unused -> new Steps(columns, Arrays.asList(new Steps.Line[row.steps()])))
                                .lines();
                        lines.set(
                                (int) values.count("step", row.steps() - 1),
                                new Steps.Line(
                                        values.text("action").replaceFirst("^'", ""),
                                        columns.stream()
                                                .mapToDouble(values::optional)
                                                .toArray()));
                    }
                },
                results.notices()::add);
        IntStream.range(0, manifest.variants().size())
                .forEach(variant -> results.stepsOf(variant)
                        .values()
                        .removeIf(steps -> steps.lines().contains(null)));
        return found.stream()
                .anyMatch(name -> groupOf(name) == GROUPS.size()
                        && required().stream().map(Sheet::plain).noneMatch(name::equals));
    }
}
