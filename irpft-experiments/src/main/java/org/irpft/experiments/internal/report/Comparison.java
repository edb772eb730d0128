package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.irpft.experiments.internal.results.Results;

/**
 * Compares the planners over the problems. Means over different problems cannot be compared, so each planner's problems
 * form a set, in which it meets the planners that have scores on all of them.
 */
final class Comparison {
    /** With fewer episodes, a percentile bootstrap gives intervals that are clearly too narrow. */
    private static final int FEWEST_EPISODES = 10;

    private final ProblemGrid grid;
    private final List<NormalisedProblem> problems = new ArrayList<>();
    private final List<ProblemSet> sets = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Comparison(ProblemGrid grid, Results results) {
        this.grid = grid;
        if (grid.planners().size() > 1) {
            normalise(results);
            formSets(results);
        }
    }

    private void normalise(Results results) {
        Map<String, List<String>> leftOut = new LinkedHashMap<>();
        for (ProblemGrid.Line line : grid.lastPoints()) {
            NormalisedProblem.of(
                            line,
                            grid.manifest(),
                            reason -> leftOut.computeIfAbsent(reason, unused -> new ArrayList<>())
                                    .add(line.problem()))
                    .ifPresent(problems::add);
        }
        if (grid.lines().size() > grid.problems().size()) {
            notes.add("Each problem is normalised and compared at the last point of its sweep.");
        }
        leftOut.forEach((reason, labels) -> notes.add("Left out of the comparison over problems, because " + reason
                + ": " + String.join(", ", labels) + "."));
        note("0 is the random policy's mean on", NormalisedProblem::hasRandom);
        note(
                "0 is the worst planner's mean, because the planner random has no score, on",
                problem -> !problem.hasRandom());
        note(
                "1 is the study's reference on",
                problem -> problem.scale().onePlanner().isEmpty());
        note(
                "1 is the best planner's mean on",
                problem -> problem.scale().onePlanner().isPresent());
        note(
                "The scores that are 0 and 1 do not differ significantly, so the normalised scores are mostly noise, on",
                problem -> problem.hasNoisyScale(results));
        note(
                "The intervals take the problems to be independent, but give each of these its own seed, because they share their type and seed:",
                problem -> problems.stream()
                                .filter(other -> source(other).equals(source(problem)))
                                .count()
                        > 1);
    }

    /** Returns what decides whether two problems draw the same random events. */
    private List<String> source(NormalisedProblem problem) {
        Map<String, String> settings = grid.manifest()
                .variants()
                .get(problem.planners().get(0).variant())
                .settings();
        return Stream.of("problem.type", "problem.path", "seed")
                .map(key -> settings.getOrDefault(key, ""))
                .toList();
    }

    private void note(String start, Predicate<NormalisedProblem> applies) {
        List<String> labels =
                problems.stream().filter(applies).map(NormalisedProblem::label).toList();
        if (!labels.isEmpty()) {
            notes.add(start + " "
                    + (labels.size() == grid.problems().size() ? "all problems" : String.join(", ", labels)) + ".");
        }
    }

    private void formSets(Results results) {
        List<String> scoring = grid.planners().stream()
                .filter(planner -> !scoredBy(List.of(planner)).isEmpty())
                .toList();
        List<List<NormalisedProblem>> candidates = Stream.concat(
                        scoring.stream().map(List::of), Stream.of(scoring))
                .map(this::scoredBy)
                .distinct()
                .filter(candidate -> candidate.size() > 1)
                .sorted(Comparator.comparingInt(candidate -> -candidate.size()))
                .toList();
        for (List<NormalisedProblem> candidate : candidates) {
            List<String> planners = scoring.stream()
                    .filter(planner -> scoredBy(List.of(planner)).containsAll(candidate))
                    .toList();
            if (planners.size() > 1) {
                ProblemSet.of(Integer.toString(sets.size() + 1), candidate, planners, results)
                        .ifPresentOrElse(
                                sets::add,
                                () -> notes.add(
                                        String.join(", ", planners)
                                                + " are not compared together, because a problem has no episode that all of them finished."));
            }
        }
        List<String> uncompared = grid.planners().stream()
                .filter(planner -> sets.stream().noneMatch(set -> set.planners().contains(planner)))
                .toList();
        if (!uncompared.isEmpty()) {
            notes.add(
                    "A mean over problems needs two planners with normalised scores on the same two or more problems. There is none for "
                            + String.join(", ", uncompared) + ".");
        }
        if (sets.size() > 1) {
            notes.add("The planners have scores on different problems, so there are " + sets.size()
                    + " sets of problems. Compare numbers only within a set.");
        }
    }

    private List<NormalisedProblem> scoredBy(List<String> planners) {
        return problems.stream()
                .filter(problem -> planners.stream()
                        .allMatch(planner -> problem.planner(planner).isPresent()))
                .toList();
    }

    List<String> planners() {
        return grid.planners();
    }

    List<NormalisedProblem> problems() {
        return List.copyOf(problems);
    }

    /** Returns the sets, from the most problems to the fewest. */
    List<ProblemSet> sets() {
        return List.copyOf(sets);
    }

    /** Returns the set with the most problems, and the set with the most planners if that is another. */
    List<ProblemSet> mainSets() {
        return Stream.concat(
                        sets.stream().limit(1),
                        sets.stream()
                                .max(Comparator.comparingInt(
                                        set -> set.planners().size()))
                                .stream())
                .distinct()
                .toList();
    }

    /** Returns sentences on the scales, and on what was left out. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns sentences on the problems, the episodes and the intervals of a set. */
    static List<String> notes(ProblemSet set) {
        List<String> lines = new ArrayList<>();
        lines.add("The problems are " + String.join(", ", set.problems()) + ". The baseline is "
                + set.planners().get(0) + ".");
        lines.add(
                set.fewestEpisodes() < 2
                        ? "There are no intervals, because a problem has a single episode."
                        : "Brackets hold 95 % intervals from " + set.resamples()
                                + " stratified resamples of paired episodes, and are not corrected for multiple comparisons."
                                + (set.fewestEpisodes() < FEWEST_EPISODES
                                        ? " They are too narrow, because a problem has only " + set.fewestEpisodes()
                                                + " episodes."
                                        : ""));
        if (set.episodesLeftOut() > 0) {
            lines.add(set.episodesLeftOut()
                    + " episode(s) in which a planner has no score are left out for every planner of this set.");
        }
        return lines;
    }
}
