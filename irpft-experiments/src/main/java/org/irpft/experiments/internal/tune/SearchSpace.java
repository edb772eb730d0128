package org.irpft.experiments.internal.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.run.Suitability;
import org.irpft.experiments.internal.study.Skip;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.irpft.experiments.internal.study.Variant;
import org.jspecify.annotations.Nullable;

/** Maps the points of the unit cube to experiment files. Each axis is one tuned key. */
public final class SearchSpace {
    private final Study start;
    private final Catalog catalog;
    private final String planner;
    private final List<Range> ranges;

    /**
     * Checks each range at both ends. If no range is given, the default ranges of the keys that the planner has are
     * used.
     */
    public SearchSpace(Study written, Catalog catalog, @Nullable String label, List<String> given) {
        this.catalog = catalog;
        List<Variant> own = Study.labelled(written.variants(), label);
        planner = own.get(0).cell().planner();
        start = Suitability.withoutUnsuited(written, own);
        ranges = given.isEmpty()
                ? Range.DEFAULTS.stream()
                        .map(Range::parse)
                        .filter(range -> own.stream()
                                        .anyMatch(variant -> variant.settings().containsKey(plannerKey(range)))
                                && matters(range))
                        .toList()
                : given.stream().map(Range::parse).map(this::checked).toList();
        if (ranges.isEmpty() || ranges.stream().map(Range::key).distinct().count() < ranges.size()) {
            throw new InputException("give each key to tune for " + planner + " once, as --range KEY=LOW:HIGH");
        }
    }

    private Range checked(Range range) {
        if (!matters(range) || range.key().equals("seed")) {
            throw new InputException("--range " + range.key() + ": this key changes no setting of " + planner
                    + "; if its entry sets the key itself, tune planners.INDEX.KEY");
        }
        try {
            variants(range.set(start.file(), range.low() + Math.min(0.5, (range.high() - range.low()) / 2)));
            return range;
        } catch (Scalars.NotWholeException takesWholeNumbers) {
            return range.ofWholeNumbers();
        }
    }

    private static String plannerKey(Range range) {
        return range.key().replace("search.", "planner.");
    }

    private boolean matters(Range range) {
        return !settingsAt(range, range.low()).equals(settingsAt(range, range.high()));
    }

    private List<Map<String, String>> settingsAt(Range range, double value) {
        return variants(range.set(start.file(), value)).stream()
                .map(Variant::settings)
                .toList();
    }

    /** Returns the tuned planner's variants at the study's own values. */
    public List<Variant> startingVariants() {
        return Study.labelled(start.variants(), planner);
    }

    /** Returns the problems that the tuned planner does not suit. */
    public List<Skip> skips() {
        return start.skips();
    }

    /** Returns a variant with the random policy in place of its planner. */
    Variant withRandomPolicy(Variant variant) {
        return variant.withDefaultsOf(catalog.planners().find("random").orElseThrow());
    }

    /** The file of a study with several problems has no defaults written out, so the variants' settings are asked too. */
    private Optional<String> startingValue(Range range) {
        return Keys.get(start.effective(), range.key()).map(YamlWriter::inline).or(() -> {
            List<String> values = startingVariants().stream()
                    .flatMap(variant -> Stream.ofNullable(variant.settings().get(plannerKey(range))))
                    .distinct()
                    .toList();
            return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
        });
    }

    public String planner() {
        return planner;
    }

    int dimension() {
        return ranges.size();
    }

    Study start() {
        return start;
    }

    /**
     * Returns the point of the study's own values. A key that has no single value starts in the middle of its range.
     */
    double[] startingPoint() {

        return ranges.stream()
                .mapToDouble(range -> startingValue(range)
                        .flatMap(Scalars::number)
                        .map(value -> range.shareOf(value.doubleValue()))
                        .orElse(0.5))
                .toArray();
    }

    StudyFile fileAt(double[] point) {
        StudyFile file = start.file();
        for (int i = 0; i < point.length; i++) {
            file = ranges.get(i).set(file, ranges.get(i).at(point[i]));
        }
        return file;
    }

    /** Returns the tuned planner's variant for each problem that it suits, at each point of the sweep. */
    List<Variant> variants(StudyFile file) {
        return Study.labelled(Study.of(file, catalog).without(start.skips()).variants(), planner);
    }

    Table describe(double[] point) {

        return new Table(
                List.of("key", "start", "tuned"),
                IntStream.range(0, point.length)
                        .mapToObj(i -> List.of(
                                ranges.get(i).key(),
                                startingValue(ranges.get(i)).orElse("-"),
                                Scalars.format(ranges.get(i).at(point[i]))))
                        .toList());
    }
}
