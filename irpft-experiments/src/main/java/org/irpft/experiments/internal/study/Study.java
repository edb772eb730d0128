package org.irpft.experiments.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.jspecify.annotations.Nullable;

/**
 * A checked experiment file.
 *
 * @param variants by point of the sweep, and within a point by planner
 * @param notices what may not be as the user meant, though it is no error
 * @param scoreWarnings a warning for each problem, by name, whose own score is not the score of the study
 */
public record Study(
        StudyFile file,
        int episodes,
        Score score,
        List<String> sweptKeys,
        List<Variant> variants,
        List<String> notices,
        Map<String, String> scoreWarnings) {
    public static final int MOST_EPISODES = 5_000_000;

    public static Study of(StudyFile file, Catalog catalog) {
        Sweep sweep = Sweep.of(file.document());
        List<Variant> variants = new ArrayList<>();
        List<PointResolver> points = new ArrayList<>();
        Set<String> notices = new LinkedHashSet<>();
        for (List<Node> point : sweep.points()) {
            PointResolver resolver = new PointResolver(sweep.apply(file.document(), point), catalog);
            points.add(resolver);
            List<Variant> resolved =
                    resolver.variants(point.stream().map(Sweep::text).toList());
            variants.addAll(resolved);
            notices.addAll(resolver.misses(resolved));
            notices.addAll(resolver.unequalFilters(resolved));
            notices.addAll(resolver.missingEntropy());
            // Unless the list of planners is itself swept, the first point tells the size of the study.
            requireWithinLimits(
                    file,
                    sweep.keys().contains("planners")
                            ? variants.size()
                            : (long) resolved.size() * sweep.points().size(),
                    resolver.episodes());
        }
        sweep.refuseShadowedKeys(file.document());
        Score score = PointResolver.score(points);
        Map<String, String> scoreWarnings = PointResolver.scoreWarnings(points, score);
        return new Study(
                file,
                points.get(0).episodes(),
                score,
                sweep.keys(),
                variants,
                Stream.concat(scoreWarnings.values().stream(), notices.stream()).toList(),
                scoreWarnings);
    }

    private static void requireWithinLimits(StudyFile file, long variants, int episodes) {
        if (variants > Sweep.MOST_VARIANTS) {
            throw Sweep.tooMany(
                    file.document().get("sweep").orElse(file.document()).origin(), "sweep");
        }
        if (episodes * variants > MOST_EPISODES) {
            throw file.document()
                    .get("episodes")
                    .orElse(file.document())
                    .origin()
                    .error(
                            "episodes",
                            variants + " variants of " + episodes + " episodes are over the limit of " + MOST_EPISODES
                                    + " episodes in a study");
        }
    }

    /** Returns the files that the variants read, one for each name. */
    public Collection<InputFile> inputs() {
        Map<String, InputFile> named = new TreeMap<>();
        variants.forEach(variant -> variant.files().values().forEach(input -> named.put(input.name(), input)));
        return named.values();
    }

    /** Returns the variants at the sweep's last point, for commands that use a single point. */
    public List<Variant> lastPoint() {
        List<String> point = variants.get(variants.size() - 1).cell().sweep();
        return variants.stream()
                .filter(variant -> variant.cell().sweep().equals(point))
                .toList();
    }

    /** Returns the variants that have this label. If the label is null, the label of the first variant is used. */
    public static List<Variant> labelled(List<Variant> variants, @Nullable String typed) {
        List<String> labels = variants.stream()
                .map(variant -> variant.cell().planner())
                .distinct()
                .toList();
        String label = typed == null
                ? labels.get(0)
                : labels.contains(typed)
                        ? typed
                        : labels.stream()
                                .filter(known -> Names.same(typed, known))
                                .findFirst()
                                .orElseThrow(() -> new InputException("--planner: the study has no planner labelled '"
                                        + typed + "'; " + Names.suggest(typed, labels)));
        return variants.stream()
                .filter(variant -> variant.cell().planner().equals(label))
                .toList();
    }

    /** Returns a file that gives the same study, with the defaults written out. */
    public Node.Mapping effective() {
        return EffectiveFile.of(this);
    }
}
