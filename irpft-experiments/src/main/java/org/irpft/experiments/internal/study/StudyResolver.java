package org.irpft.experiments.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.io.InputException;

/** Expands an experiment file into its variants: for each problem, each point of the sweep, and each planner. */
final class StudyResolver {
    private final StudyFile file;
    private final Catalog catalog;
    private final List<Variant> variants = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private Correction correction = Correction.NONE;
    private long episodes;

    StudyResolver(StudyFile file, Catalog catalog) {
        this.file = file;
        this.catalog = catalog;
    }

    Study resolve() {
        List<String> sweptKeys = file.listsProblems() ? addProblems() : addSingleProblem();
        return new Study(file, correction, sweptKeys, List.copyOf(variants), List.of(), List.copyOf(notices));
    }

    private List<String> addSingleProblem() {
        Sweep sweep = Sweep.of(file.document());
        addSweep(
                file.document(), sweep, point -> point.stream().map(Sweep::text).toList(), "");
        return sweep.keys();
    }

    /** The label is the value of a first swept key, {@code problem}. A key that a problem does not sweep has an empty value. */
    private List<String> addProblems() {
        List<ProblemEntry> entries = ProblemEntry.listedIn(file.document());
        List<String> keys = entries.stream()
                .flatMap(entry -> Sweep.of(entry.document()).keys().stream())
                .distinct()
                .toList();
        for (ProblemEntry entry : entries) {
            Sweep sweep = Sweep.of(entry.document());
            if (sweep.keys().contains(Cell.PROBLEM)) {
                throw entry.document()
                        .get("sweep")
                        .orElseThrow()
                        .origin()
                        .error("sweep.problem", "the study lists its problems, so add an entry to problems instead");
            }
            try {
                addSweep(
                        entry.document(),
                        sweep,
                        point -> Stream.concat(
                                        Stream.of(entry.label()),
                                        keys.stream()
                                                .map(sweep.keys()::indexOf)
                                                .map(index -> index < 0 ? "" : Sweep.text(point.get(index))))
                                .toList(),
                        entry.label() + ": ");
            } catch (InputException mistake) {
                throw mistake.within("for the problem " + entry.label());
            }
        }
        return Stream.concat(Stream.of(Cell.PROBLEM), keys.stream()).toList();
    }

    private void addSweep(
            Node.Mapping document, Sweep sweep, Function<List<Node>, List<String>> cellValues, String noticePrefix) {
        List<Variant> added = new ArrayList<>();
        Map<String, List<PointResolver>> pointsByProblem = new LinkedHashMap<>();
        for (List<Node> point : sweep.points()) {
            PointResolver resolver = new PointResolver(sweep.apply(document, point), catalog);
            pointsByProblem
                    .computeIfAbsent(resolver.problemName(), name -> new ArrayList<>())
                    .add(resolver);
            List<Variant> resolved = resolver.variants(cellValues.apply(point));
            added.addAll(resolved);
            correction = resolver.correction();
            notices.addAll(resolver.misses(resolved));
            notices.addAll(resolver.missingEntropy());
            resolver.unequalFilters(resolved).forEach(notice -> notices.add(noticePrefix + notice));
            // Unless the list of planners is itself swept, the first point tells the size of the sweep.
            requireWithinLimits(
                    document,
                    sweep.keys().contains("planners")
                            ? added.size()
                            : (long) resolved.size() * sweep.points().size(),
                    resolver.episodes());
        }
        sweep.refuseShadowedKeys(document);
        Map<String, ScoreColumn> scores = new LinkedHashMap<>();
        pointsByProblem.forEach((name, points) -> scores.put(name, PointResolver.score(points)));
        for (Variant variant : added) {
            variants.add(variant.withScore(
                    requireNonNull(scores.get(variant.problem().provider().name()))));
            episodes += variant.scoring().episodes();
        }
    }

    private void requireWithinLimits(Node.Mapping document, long moreVariants, int episodesOfEach) {
        if (variants.size() + moreVariants > Sweep.MOST_VARIANTS) {
            throw Sweep.tooMany(document.get("sweep").orElse(document).origin(), "sweep");
        }
        if (episodes + episodesOfEach * moreVariants > Study.MOST_EPISODES) {
            throw document.get("episodes")
                    .orElse(document)
                    .origin()
                    .error(
                            "episodes",
                            moreVariants + " variants of " + episodesOfEach + " episodes"
                                    + (episodes == 0 ? "" : ", with those of the earlier problems,")
                                    + " are over the limit of " + Study.MOST_EPISODES + " episodes in a study");
        }
    }
}
