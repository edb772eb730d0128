package org.irpft.experiments.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;
import org.irpft.experiments.internal.episode.Row;
import org.irpft.experiments.internal.results.Results;

/** The mean reward and entropy at each step, over a variant's episodes. It is gathered in one pass over the recorded steps. */
final class StepMeans {
    private static final List<String> COLUMNS = List.of("reward", "entropy");

    /** Longer episodes are thinned to about so many steps. */
    private static final int MOST_POINTS = 1000;

    /** The last few episodes to end have an interval so wide that it would flatten the rest of a figure. */
    private static final int FEWEST_EPISODES = 5;

    private record Series(int variant, String column) {}

    private static final class Moments {
        private final Mean mean = Mean.create();
        private final Variance variance = Variance.create();
        private int count;

        void add(double value) {
            mean.accept(value);
            variance.accept(value);
            count++;
        }
    }

    private final Results results;
    private final Map<Series, Map<Integer, Moments>> moments = new HashMap<>();

    private StepMeans(Results results) {
        this.results = results;
    }

    /** Reads the steps of the wanted variants. */
    static StepMeans read(Results results, IntPredicate wanted) {
        StepMeans means = new StepMeans(results);
        int[] strides = new int[results.manifest().variants().size()];
        for (int variant = 0; variant < strides.length; variant++) {
            int longest = results.of(variant).values().stream()
                    .filter(row -> !row.failed())
                    .mapToInt(Row::steps)
                    .max()
                    .orElse(0);
            strides[variant] = 1 + longest / MOST_POINTS;
        }
        results.forEachStep((variant, episode, step, numbers) -> {
            if (step % strides[variant] == 0 && wanted.test(variant)) {
                COLUMNS.forEach(column -> means.add(new Series(variant, column), step, numbers.applyAsDouble(column)));
            }
        });
        return means;
    }

    private void add(Series series, int step, double value) {
        if (Double.isFinite(value)) {
            moments.computeIfAbsent(series, unused -> new HashMap<>())
                    .computeIfAbsent(step, unused -> new Moments())
                    .add(value);
        }
    }

    /** Returns the mean of {@code reward} or {@code entropy} by step, for the steps that enough episodes reach. */
    SortedMap<Integer, Interval> course(int variant, String column) {
        int fewest = Math.min(results.episodesWithSteps(variant), FEWEST_EPISODES);
        SortedMap<Integer, Interval> course = new TreeMap<>();
        moments.getOrDefault(new Series(variant, column), Map.of()).forEach((step, seen) -> {
            if (seen.count >= fewest) {
                course.put(step, Interval.ofMoments(seen.count, seen.mean.getAsDouble(), seen.variance.getAsDouble()));
            }
        });
        return course;
    }
}
