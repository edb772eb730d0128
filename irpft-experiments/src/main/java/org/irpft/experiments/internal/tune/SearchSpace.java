package org.irpft.experiments.internal.tune;

import java.util.List;
import java.util.stream.IntStream;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Table;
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
    public SearchSpace(Study start, Catalog catalog, @Nullable String label, List<String> given) {
        this.start = start;
        this.catalog = catalog;
        Variant first = Study.labelled(start.variants(), label).get(0);
        planner = first.cell().planner();
        ranges = given.isEmpty()
                ? Range.DEFAULTS.stream()
                        .map(Range::parse)
                        .filter(range ->
                                first.settings().containsKey(range.key().replace("search.", "planner."))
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

    private boolean matters(Range range) {
        return !variants(range.set(start.file(), range.low()))
                .get(0)
                .settings()
                .equals(variants(range.set(start.file(), range.high())).get(0).settings());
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
        Node.Mapping effective = start.effective();
        return ranges.stream()
                .mapToDouble(range -> Keys.get(effective, range.key())
                        .flatMap(node -> Scalars.number(YamlWriter.inline(node)))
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

    /** Returns the tuned planner's variant at each point of the file's sweep. */
    List<Variant> variants(StudyFile file) {
        return Study.labelled(Study.of(file, catalog).variants(), planner);
    }

    Table describe(double[] point) {
        Node.Mapping effective = start.effective();
        return new Table(
                List.of("key", "start", "tuned"),
                IntStream.range(0, point.length)
                        .mapToObj(i -> List.of(
                                ranges.get(i).key(),
                                Keys.get(effective, ranges.get(i).key())
                                        .map(YamlWriter::inline)
                                        .orElse("-"),
                                Scalars.format(ranges.get(i).at(point[i]))))
                        .toList());
    }
}
