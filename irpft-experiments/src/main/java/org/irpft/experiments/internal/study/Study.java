package org.irpft.experiments.internal.study;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpft.api.spi.InputFile;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.jspecify.annotations.Nullable;

/**
 * A checked experiment file.
 *
 * @param sweptKeys the keys that name a variant; the first is {@code problem} if the file lists its problems
 * @param variants by problem, then by point of the sweep, and then by planner
 * @param skips the variants that were left out because the planner does not suit the problem; see {@link #without}
 * @param notices what may not be as the user meant, though it is no error
 */
public record Study(
        StudyFile file,
        Correction correction,
        List<String> sweptKeys,
        List<Variant> variants,
        List<Skip> skips,
        List<String> notices) {
    public static final int MOST_EPISODES = 5_000_000;

    public static Study of(StudyFile file, Catalog catalog) {
        return new StudyResolver(file, catalog).resolve();
    }

    /** Returns the greatest number of episodes that a variant has. */
    public int episodes() {
        return variants.stream()
                .mapToInt(variant -> variant.scoring().episodes())
                .max()
                .orElseThrow();
    }

    /** Returns the label of a variant's problem. */
    public String problemOf(Variant variant) {
        return variant.cell()
                .problem(sweptKeys)
                .orElse(variant.problem().provider().name());
    }

    /** Returns this study without the skipped variants. */
    public Study without(List<Skip> skipped) {
        Set<Cell> cells = skipped.stream().map(Skip::cell).collect(Collectors.toSet());
        return new Study(
                file,
                correction,
                sweptKeys,
                variants.stream()
                        .filter(variant -> !cells.contains(variant.cell()))
                        .toList(),
                Stream.concat(skips.stream(), skipped.stream()).toList(),
                notices);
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

    /** Returns, for each problem, the variants at its last point of the sweep. */
    public List<Variant> lastPointOfEachProblem() {
        Map<String, List<String>> points = new HashMap<>();
        variants.forEach(
                variant -> points.put(problemOf(variant), variant.cell().sweep()));
        return variants.stream()
                .filter(variant -> variant.cell().sweep().equals(points.get(problemOf(variant))))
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

    /** Returns the {@link #effective} file with other numbers of episodes, which are given by the index of the variant. */
    public Node.Mapping effective(IntUnaryOperator episodes) {
        Map<String, Integer> byProblem = new HashMap<>();
        for (int variant = 0; variant < variants.size(); variant++) {
            byProblem.merge(problemOf(variants.get(variant)), episodes.applyAsInt(variant), Math::max);
        }
        return file.listsProblems()
                ? ProblemList.withEpisodes(effective(), byProblem)
                : effective().with("episodes", Node.Scalar.of(Collections.max(byProblem.values())));
    }
}
