package org.irpft.experiments.internal.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.MetricInfo;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.episode.Metrics;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.study.Cell;
import org.irpft.experiments.internal.study.Correction;
import org.irpft.experiments.internal.study.ScoreColumn;
import org.irpft.experiments.internal.study.Scoring;
import org.irpft.experiments.internal.study.Skip;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;

/**
 * {@code run.json}: the software and the settings that made a folder's rows. It is enough to read the rows without the study's plugins.
 *
 * @param kernel {@code vector} or {@code portable}; both, joined by a plus sign, if both were used
 * @param episodes the greatest number of episodes that a variant has
 * @param score the first built-in score among the variants; each variant has its own, {@link #score(int)}
 * @param skips the variants that were not run, because the planner does not suit the problem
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
        Correction correction,
        List<String> sweptKeys,
        List<String> metrics,
        List<Entry> variants,
        List<Skip> skips) {
    public static final int VERSION = 3;

    /** The first format whose manifest names its metrics. */
    private static final int VERSION_WITH_METRICS = 3;

    /**
     * A variant.
     *
     * @param score the name of the column by which it is scored
     * @param reference the score to which the report normalises; null if the study gives none
     * @param metrics the metrics that its problem and the study declare
     * @param settings every setting that its rows depend on
     * @param facts what the report's advice needs to know about its problem; empty in formats 1 and 2
     */
    public record Entry(
            Cell cell,
            int episodes,
            String score,
            @Nullable Double reference,
            List<MetricInfo> metrics,
            Map<String, String> settings,
            Map<String, String> facts) {
        public Entry {
            requireNonNull(cell, "cell");
            requireNonNull(score, "score");
            requireNonNull(metrics, "metrics");
            requireNonNull(settings, "settings");
            requireNonNull(facts, "facts");
        }

        private static Entry of(Variant variant, List<MetricInfo> metrics, Map<String, String> facts) {
            Scoring scoring = variant.scoring();
            return new Entry(
                    variant.cell(),
                    scoring.episodes(),
                    scoring.score().name(),
                    scoring.reference().isPresent() ? scoring.reference().getAsDouble() : null,
                    metrics,
                    variant.settings(),
                    facts);
        }

        private Entry including(Entry other) {
            return new Entry(
                    cell,
                    Math.max(episodes, other.episodes),
                    other.score,
                    other.reference,
                    other.metrics.isEmpty() ? metrics : other.metrics,
                    settings,
                    other.facts.isEmpty() ? facts : other.facts);
        }
    }

    public Manifest {
        if (Stream.of(productVersion, jvm, kernel, study, score, correction, sweptKeys, metrics, variants, skips)
                        .anyMatch(Objects::isNull)
                || variants.isEmpty()
                || episodes < 1
                || metrics.stream().distinct().count() < metrics.size()
                || variants.stream().anyMatch(entry -> entry.episodes() < 1 || entry.episodes() > episodes)
                || variants.stream().mapToLong(Entry::episodes).sum() > Study.MOST_EPISODES
                || variants.stream().anyMatch(entry -> entry.cell().sweep().size() != sweptKeys.size())
                || variants.stream().map(Entry::cell).distinct().count() < variants.size()) {
            throw new IllegalArgumentException(
                    "a value is missing or out of range, or the variants do not fit the swept keys");
        }
        metrics = List.copyOf(metrics);
    }

    /** Gives a manifest of format 1 or 2 the built-in metrics, and each variant the study's score and episodes. A metric that its table lacks is read as missing. */
    static void migrate(JsonNode stored) {
        if (stored instanceof ObjectNode keys && keys.path("format_version").intValue() < VERSION_WITH_METRICS) {
            ArrayNode names = keys.putArray("metrics");
            Metrics.BUILT_IN.forEach(names::add);
            keys.put("correction", Correction.NONE.name());
            keys.putArray("skips");
            for (JsonNode variant : keys.path("variants")) {
                if (variant instanceof ObjectNode entry) {
                    entry.putObject("facts");
                    entry.set("episodes", keys.get("episodes"));
                    entry.put("score", keys.path("score").asText().toLowerCase(Locale.ROOT));
                    entry.putNull("reference");
                    entry.putArray("metrics");
                }
            }
        }
    }

    /** Returns the manifest of a study that has no rows yet. The versions and kernels are noted as rows are stored. */
    public static Manifest of(Study study) {
        return of(study, variant -> List.of(), variant -> Map.of());
    }

    /** Returns the manifest of a study that has no rows yet, with the metrics and the facts of each variant by its index. */
    public static Manifest of(
            Study study, IntFunction<List<MetricInfo>> metrics, IntFunction<Map<String, String>> facts) {
        List<Variant> variants = study.variants();
        return new Manifest(
                VERSION,
                "",
                "",
                "",
                study.file().name(),
                study.episodes(),
                variants.stream()
                        .flatMap(variant -> variant.scoring().score().builtIn().stream())
                        .findFirst()
                        .orElse(Score.DISCOUNTED_RETURN),
                study.correction(),
                study.sweptKeys(),
                Stream.concat(
                                Metrics.BUILT_IN.stream(),
                                IntStream.range(0, variants.size())
                                        .mapToObj(metrics)
                                        .flatMap(List::stream)
                                        .map(MetricInfo::name))
                        .distinct()
                        .toList(),
                IntStream.range(0, variants.size())
                        .mapToObj(i -> Entry.of(variants.get(i), metrics.apply(i), facts.apply(i)))
                        .toList(),
                study.skips());
    }

    /** Returns the label of a variant's problem. In a study of one problem, it is the problem's name. */
    public String problem(int variant) {
        return cell(variant)
                .problem(sweptKeys)
                .orElse(variants.get(variant).settings().getOrDefault("problem.type", study));
    }

    public long totalEpisodes() {
        return variants.stream().mapToLong(Entry::episodes).sum();
    }

    public int episodes(int variant) {
        return variants.get(variant).episodes();
    }

    public List<MetricInfo> metrics(int variant) {
        return variants.get(variant).metrics();
    }

    /** Returns false if a variant is scored by a metric such as an error, of which less is better. */
    public boolean higherIsBetter(int variant) {
        return score(variant).higherIsBetter(metrics(variant));
    }

    public ScoreColumn score(int variant) {
        return new ScoreColumn(variants.get(variant).score());
    }

    /** Returns the score of one of a variant's rows, or NaN if the row has none. */
    public double scoreOf(int variant, Row row) {
        ScoreColumn column = score(variant);
        return column.builtIn().map(row::score).orElseGet(() -> row.metrics().get(column.name()));
    }

    /** Returns the score to which the report normalises a variant's score, if the study gives one. */
    public OptionalDouble reference(int variant) {
        Double reference = variants.get(variant).reference();
        return reference == null ? OptionalDouble.empty() : OptionalDouble.of(reference);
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
                other.correction,
                sweptKeys,
                Stream.concat(metrics.stream(), other.metrics.stream())
                        .distinct()
                        .toList(),
                IntStream.range(0, variants.size())
                        .mapToObj(i -> variants.get(i).including(other.variants.get(i)))
                        .toList(),
                other.skips);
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
                correction,
                sweptKeys,
                metrics,
                variants,
                skips);
    }

    private static String union(String first, String second) {
        return Stream.of(first, second)
                .flatMap(text -> Arrays.stream(text.split(" \\+ ", -1)))
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" + "));
    }
}
