package org.irpft.experiments.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.study.Cell;
import org.irpft.experiments.internal.study.Study;

/**
 * {@code run.json}: what made a folder's rows, and all that is needed to read them without the study's plugins.
 *
 * @param kernel {@code vector} or {@code portable}; both, joined by a plus sign, if the rows are of both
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
        List<Entry> variants) {
    public static final int VERSION = 2;

    /** A variant, with every setting that its rows depend on. */
    public record Entry(Cell cell, Map<String, String> settings) {
        public Entry {
            requireNonNull(cell, "cell");
            requireNonNull(settings, "settings");
        }
    }

    public Manifest {
        if (Stream.of(productVersion, jvm, kernel, study, score, sweptKeys, variants)
                        .anyMatch(Objects::isNull)
                || variants.isEmpty()
                || episodes < 1
                || (long) episodes * variants.size() > Study.MOST_EPISODES
                || variants.stream().anyMatch(entry -> entry.cell().sweep().size() != sweptKeys.size())
                || variants.stream().map(Entry::cell).distinct().count() < variants.size()) {
            throw new IllegalArgumentException(
                    "a value is missing or out of range, or the variants do not fit the swept keys");
        }
    }

    /** That of a study with no rows yet. What made them is noted as they are stored. */
    public static Manifest of(Study study) {
        return new Manifest(
                VERSION,
                "",
                "",
                "",
                study.file().name(),
                study.episodes(),
                study.score(),
                study.sweptKeys(),
                study.variants().stream()
                        .map(variant -> new Entry(variant.cell(), variant.settings()))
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

    /** The first reason why rows of the two studies do not belong together. */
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

    /** A manifest that covers the rows of both, with the other's choice of score. */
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
                variants);
    }

    /** The same, noting that a row was made by this product and JVM, on this kernel. */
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
