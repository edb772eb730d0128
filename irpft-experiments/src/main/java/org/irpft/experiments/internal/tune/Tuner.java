package org.irpft.experiments.internal.tune;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.irpft.api.MetricInfo;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Preparation;
import org.irpft.experiments.internal.episode.Watcher;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.Checkpoint;
import org.irpft.experiments.internal.io.RunException;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.report.Interval;
import org.irpft.experiments.internal.run.Progress;
import org.irpft.experiments.internal.run.Threads;
import org.irpft.experiments.internal.study.ScoreColumn;
import org.irpft.experiments.internal.study.Scoring;
import org.irpft.experiments.internal.study.StudyFile;
import org.irpft.experiments.internal.study.Variant;

/**
 * Tunes by CMA-ES. The candidates of a generation play the same episodes (common random numbers), and each generation
 * plays new episodes, so that the optimiser cannot fit the seeds. The finalists are compared on further episodes. Last,
 * the winner is compared with the starting point on episodes that played no part in the choice.
 */
public final class Tuner {
    private static final double FIRST_STEP = 0.3;
    private static final int FINALISTS = 4;
    private static final int FINAL_FACTOR = 4;
    private static final int PLAY_OFF = -1;
    private static final int VERDICT = -2;
    private static final int PILOT = -4;

    /**
     * The effort to spend.
     *
     * @param episodes the number of episodes for each candidate
     */
    public record Effort(int generations, int episodes, int freshEpisodes) {}

    /** The winner, with its score and the starting point's score on fresh episodes. Over several problems, the scores are normalised. */
    public record Outcome(
            StudyFile winner,
            Table values,
            Interval start,
            Interval tuned,
            Interval gain,
            int freshEpisodes,
            String scoreName) {}

    @SuppressWarnings("ArrayRecordComponent") // Candidates are compared by score alone.
    private record Candidate(double[] point, double score) {}

    private final SearchSpace space;
    private final Effort effort;
    private final Threads threads;
    private final int population;
    private final ScoreLog log;
    private final Preparation preparation;
    private final Wiring wiring = new Wiring();
    private final List<String> problems;
    private final Map<String, ScoreScale> scales = new HashMap<>();
    private boolean higherIsBetter = true;
    private final List<Candidate> tried = new ArrayList<>();

    private Tuner(SearchSpace space, Effort effort, Threads threads, ScoreLog log, PrintWriter err) {
        this.log = log;
        preparation = new Preparation(err);
        this.space = space;
        problems = space.startingVariants().stream()
                .map(space.start()::problemOf)
                .distinct()
                .toList();
        this.effort =
                new Effort(effort.generations(), equalShares(effort.episodes()), equalShares(effort.freshEpisodes()));
        this.threads = threads;
        // This is 1.5 times the usual population of 4 + 3 ln n, because the scores are noisy.
        population = 6 + (int) (4.5 * Math.log(space.dimension()));
    }

    /** Rounds a number of episodes up, so that every problem gets equally many. */
    private int equalShares(int episodes) {
        return (episodes + problems.size() - 1) / problems.size() * problems.size();
    }

    /** Tunes, and saves each episode's score in the checkpoint. Episodes that the checkpoint holds are not played again. */
    public static Outcome tune(
            SearchSpace space, Effort effort, Threads threads, Checkpoint checkpoint, PrintWriter err) {
        try (ScoreLog log = new ScoreLog(checkpoint)) {
            return new Tuner(space, effort, threads, log, err).tune(err);
        }
    }

    private Outcome tune(PrintWriter err) {
        long total = (1 + (long) effort.generations() * population + (FINALISTS + 1) * FINAL_FACTOR) * effort.episodes()
                + 2L * effort.freshEpisodes()
                + (problems.size() > 1 ? 2L * FINAL_FACTOR * effort.episodes() : 0);
        space.startingVariants().forEach(variant -> requireMeanScore(preparation.prepare(wiring.wire(variant))));
        try (Progress progress = new Progress("episodes", total, err)) {
            chooseScales(progress);
            double[] winner = finalists(progress).stream()
                    .map(point ->
                            new Candidate(point, mean(point, PLAY_OFF, FINAL_FACTOR * effort.episodes(), progress)))
                    .max(Comparator.comparingDouble(Candidate::score))
                    .orElseThrow()
                    .point();
            double[] before = scores(space.start().file(), VERDICT, effort.freshEpisodes(), progress);
            double[] after = scores(space.fileAt(winner), VERDICT, effort.freshEpisodes(), progress);
            return new Outcome(
                    space.fileAt(winner),
                    space.describe(winner),
                    Interval.ofMean(before),
                    Interval.ofMean(after),
                    higherIsBetter ? Interval.ofDifference(after, before) : Interval.ofDifference(before, after),
                    effort.freshEpisodes(),
                    problems.size() > 1
                            ? "normalised score over " + problems.size() + " problems"
                            : space.startingVariants().get(0).scoring().score().key());
        }
    }

    /** A single problem keeps its own units. Several problems are each normalised, by pilot episodes. */
    private void chooseScales(Progress progress) {
        List<Variant> start = space.startingVariants();
        if (problems.size() == 1) {
            higherIsBetter = isMaximised(start.get(0));
            return;
        }
        int episodes = FINAL_FACTOR * effort.episodes();
        double[] ofRandom =
                rawScores(start.stream().map(space::withRandomPolicy).toList(), PILOT, episodes, progress);
        double[] ofStart = rawScores(start, PILOT, episodes, progress);
        for (String problem : problems) {
            Variant variant = start.get(indicesOf(problem, start)[0]);
            scales.put(
                    problem,
                    ScoreScale.of(
                            shareOf(problem, ofRandom),
                            shareOf(problem, ofStart),
                            variant.scoring().reference(),
                            isMaximised(variant)));
        }
    }

    private boolean isMaximised(Variant variant) {
        return variant.scoring().score().higherIsBetter(wiring.wire(variant).metrics());
    }

    /** The optimiser compares means, and the mean of a CVaR's column is only the mean return. */
    private void requireMeanScore(Player<?, ?, ?> player) {
        Scoring scoring = player.variant().scoring();
        if (player.metrics().stream()
                .anyMatch(metric -> metric.kind() == MetricInfo.Kind.CVAR
                        && metric.name().equals(scoring.score().name()))) {
            throw scoring.origin()
                    .error(
                            "score",
                            "tune optimises a mean or a rate, but "
                                    + scoring.score().name() + " is a CVaR; choose another score");
        }
    }

    private double[] shareOf(String problem, double[] scores) {
        return IntStream.range(0, scores.length)
                .filter(episode -> problemOf(episode).equals(problem))
                .mapToDouble(episode -> scores[episode])
                .toArray();
    }

    private String problemOf(int episode) {
        return problems.get(episode % problems.size());
    }

    private int[] indicesOf(String problem, List<Variant> variants) {
        return IntStream.range(0, variants.size())
                .filter(index -> space.start().problemOf(variants.get(index)).equals(problem))
                .toArray();
    }

    /** Returns the best candidates of the last generation, and their mean. */
    private List<double[]> finalists(Progress progress) {
        int dimension = space.dimension();
        CMAESOptimizer optimiser = new CMAESOptimizer(
                effort.generations(),
                Double.NEGATIVE_INFINITY,
                true,
                0,
                10,
                new Well19937c(space.start().variants().get(0).seed()),
                false,
                null);
        optimiser.optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new InitialGuess(space.startingPoint()),
                new SimpleBounds(new double[dimension], filled(1)),
                new CMAESOptimizer.Sigma(filled(FIRST_STEP)),
                new CMAESOptimizer.PopulationSize(population),
                new ObjectiveFunction(point -> {
                    // The optimiser scores the starting point once, and then whole generations in order.
                    int generation = (tried.size() + population - 1) / population;
                    tried.add(new Candidate(point.clone(), mean(point, generation, effort.episodes(), progress)));
                    return -tried.get(tried.size() - 1).score();
                }));
        List<double[]> best = tried.subList(tried.size() - population, tried.size()).stream()
                .sorted(Comparator.comparingDouble(candidate -> -candidate.score()))
                .limit(FINALISTS)
                .map(Candidate::point)
                .toList();
        double[] centre = IntStream.range(0, dimension)
                .mapToDouble(axis -> best.stream()
                        .mapToDouble(point -> point[axis])
                        .average()
                        .orElseThrow())
                .toArray();
        return Stream.concat(best.stream(), Stream.of(centre)).toList();
    }

    private double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(space.dimension()).toArray();
    }

    /** Returns the mean score, with the sign that makes more better. */
    private double mean(double[] point, int round, int episodes, Progress progress) {
        double mean = Interval.ofMean(scores(space.fileAt(point), round, episodes, progress))
                .mean();
        return higherIsBetter ? mean : -mean;
    }

    private double[] scores(StudyFile file, int round, int episodes, Progress progress) {
        double[] scores = rawScores(space.variants(file), round, episodes, progress);
        Arrays.setAll(
                scores,
                episode -> scales.getOrDefault(problemOf(episode), ScoreScale.IDENTITY)
                        .normalise(scores[episode]));
        return scores;
    }

    /**
     * Plays episodes on a seed that is derived for this round. The episodes cycle through the problems, and each problem's
     * episodes cycle through its points of the sweep.
     */
    private double[] rawScores(List<Variant> studied, int round, int episodes, Progress progress) {
        List<Variant> variants = studied.stream()
                .map(variant -> variant.withSeed(Streams.derive(variant.seed(), round)))
                .toList();
        List<int[]> pointsByProblem =
                problems.stream().map(problem -> indicesOf(problem, variants)).toList();
        List<Player<?, ?, ?>> players = variants.stream()
                .<Player<?, ?, ?>>map(variant -> preparation.prepare(wiring.wire(variant)))
                .toList();
        List<String> identities =
                variants.stream().map(variant -> ScoreLog.identityOf(variant)).toList();
        double[] scores = new double[episodes];
        threads.forEach(episodes, episode -> {
            int[] points = pointsByProblem.get(episode % problems.size());
            int turn = points[episode / problems.size() % points.length];
            scores[episode] = log.scoreOf(identities.get(turn), episode, () -> play(players.get(turn), episode));
            progress.step();
        });
        return scores;
    }

    private double play(Player<?, ?, ?> player, int episode) {
        Played played = player.play(episode, Watcher.none());
        if (played.failure() != null) {
            throw new RunException("an episode failed in tuning: "
                    + played.failure().lines().findFirst().orElse(""));
        }
        ScoreColumn column = player.variant().scoring().score();
        double score = column.builtIn()
                .map(played.row()::score)
                .orElseGet(() -> played.row().metrics().get(column.name()));
        if (Double.isNaN(score)) {
            throw new RunException("an episode of " + space.start().problemOf(player.variant()) + " has no value of "
                    + column.name() + "; tune needs a score that every episode has");
        }
        return score;
    }
}
