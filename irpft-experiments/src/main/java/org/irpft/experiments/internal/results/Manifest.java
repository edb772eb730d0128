package org.irpft.experiments.internal.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.study.Cell;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;

/**
 * {@code run.json}: the software and the settings that made a folder's rows. It is enough to read the rows without the study's plugins.
 *
 * @param kernel {@code vector} or {@code portable}; both, joined by a plus sign, if both were used
 * @param metrics the names of the last columns of {@code episodes.csv}, in order
 */
public record Manifest(
        int formatVersion,
        String productVersion,
        String jvm,
        String kernel,
        String study,
        int episodes,
        Score score,
        List<String> sweptKeys,
        List<String> metrics,
        List<Entry> variants) {
    public static final int VERSION = 3;

    /** The first format whose manifest names its metrics. */
    private static final int VERSION_WITH_METRICS = 3;

    /**
     * A variant.
     *
     * @param settings every setting that its rows depend on
     * @param facts what the report's advice needs to know about its problem; empty in formats 1 and 2
     */
    public record Entry(Cell cell, Map<String, String> settings, Map<String, String> facts) {
        public Entry {
            requireNonNull(cell, "cell");
            requireNonNull(settings, "settings");
            requireNonNull(facts, "facts");
        }

        private Entry withFactsOf(Entry other) {
            return other.facts.isEmpty() ? this : new Entry(cell, settings, other.facts);
        }
    }

    public Manifest {
        if (Stream.of(productVersion, jvm, kernel, study, score, sweptKeys, metrics, variants)
                        .anyMatch(Objects::isNull)
                || variants.isEmpty()
                || episodes < 1
                || metrics.stream().distinct().count() < metrics.size()
                || (long) episodes * variants.size() > Study.MOST_EPISODES
                || variants.stream().anyMatch(entry -> entry.cell().sweep().size() != sweptKeys.size())
                || variants.stream().map(Entry::cell).distinct().count() < variants.size()) {
            throw new IllegalArgumentException(
                    "a value is missing or out of range, or the variants do not fit the swept keys");
        }
        metrics = List.copyOf(metrics);
    }

    /** Gives a manifest of format 1 or 2 the built-in metrics and empty facts. A metric that its table lacks is read as missing. */
    static void migrate(JsonNode stored) {
        if (stored instanceof ObjectNode keys && keys.path("format_version").intValue() < VERSION_WITH_METRICS) {
            ArrayNode names = keys.putArray("metrics");
            Metrics.BUILT_IN.forEach(names::add);
            for (JsonNode variant : keys.path("variants")) {
                if (variant instanceof ObjectNode entry) {
                    entry.putObject("facts");
                }
            }
        }
    }

    /** Returns the manifest of a study that has no rows yet. The versions and kernels are noted as rows are stored. */
    public static Manifest of(Study study) {
        return of(study, variant -> Map.of());
    }

    /** Returns the manifest of a study that has no rows yet, with the facts of each variant by its index. */
    public static Manifest of(Study study, IntFunction<Map<String, String>> facts) {
        List<Variant> variants = study.variants();
        return new Manifest(
                VERSION,
                "",
                "",
                "",
                study.file().name(),
                study.episodes(),
                study.score(),
                study.sweptKeys(),
                Metrics.BUILT_IN,
                IntStream.range(0, variants.size())
                        .mapToObj(i -> new Entry(
                                variants.get(i).cell(), variants.get(i).settings(), facts.apply(i)))
                        .toList());
    }

    public boolean recordsSteps() {
        return "true".equals(variants.get(0).settings().get("record-steps"));
    }

    public Cell cell(int variant) {
        return variants.get(variant).cell();
    }

    public String describe(int variant) {
        return cell(variant).describe(sweptKeys);
    }

    /** Returns the first reason why the rows of two studies do not belong together. The two texts say where each study is. */
    public Optional<String> difference(Manifest other, String here, String there) {
        if (!sweptKeys.equals(other.sweptKeys)) {
            return Optional.of(
                    "the sweep is over " + sweptKeys + " " + here + ", but over " + other.sweptKeys + " " + there);
        }
        for (int i = 0; i < Math.max(variants.size(), other.variants.size()); i++) {
            String own = i < variants.size() ? describe(i) : "absent";
            String theirs = i < other.variants.size() ? other.describe(i) : "absent";
            if (i >= Math.min(variants.size(), other.variants.size()) || !own.equals(theirs)) {
                return Optional.of("variant " + (i + 1) + " is " + own + " " + here + ", but " + theirs + " " + there);
            }
            Map<String, String> mine = variants.get(i).settings();
            Map<String, String> others = other.variants.get(i).settings();
            Optional<String> found = Settings.difference(mine, others)
                    .map(key -> key + " of " + own + " is " + Settings.valueOf(mine, key) + " " + here + ", but "
                            + Settings.valueOf(others, key) + " " + there);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Returns a manifest that covers the rows of both, with the other's choice of score. */
    public Manifest including(Manifest other) {
        return new Manifest(
                VERSION,
                union(productVersion, other.productVersion),
                union(jvm, other.jvm),
                union(kernel, other.kernel),
                study,
                Math.max(episodes, other.episodes),
                other.score,
                sweptKeys,
                Stream.concat(metrics.stream(), other.metrics.stream())
                        .distinct()
                        .toList(),
                IntStream.range(0, variants.size())
                        .mapToObj(i -> variants.get(i).withFactsOf(other.variants.get(i)))
                        .toList());
    }

    /** Returns this manifest, noting that a row was made by this version of irpft and the running JVM, on this kernel. */
    public Manifest withRowOf(String version, String used) {
        String running = System.getProperty("java.vm.name") + " " + Runtime.version();
        return new Manifest(
                VERSION,
                union(productVersion, version),
                union(jvm, running),
                union(kernel, used),
                study,
                episodes,
                score,
                sweptKeys,
                metrics,
                variants);
    }

    private static String union(String first, String second) {
        return Stream.of(first, second)
                .flatMap(text -> Arrays.stream(text.split(" \\+ ", -1)))
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" + "));
    }
}
