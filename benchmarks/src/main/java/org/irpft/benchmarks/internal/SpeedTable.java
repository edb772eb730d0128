package org.irpft.benchmarks.internal;

import static org.irpft.benchmarks.internal.Processes.VECTOR;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.experiments.internal.catalog.BundledStudies;

/**
 * Measures and prints the table in {@code docs/speed.md}. The arguments are the {@code irpft}
 * launcher, the reference program in C, the number of rounds, and optionally the command that runs
 * a peer implementation.
 */
public final class SpeedTable {
    /**
     * A measurement and its reference, taken one directly after the other so that the machine's
     * load is similar.
     */
    private record Pair(double ours, double reference) {
        double ratio() {
            return ours / reference;
        }
    }

    private static final String RELEASE = System.getProperty("release", "");
    private static final String NARROW = "-XX:MaxVectorSize=16";

    private final int rounds;

    private SpeedTable(int rounds) {
        this.rounds = rounds;
    }

    public static void main(String[] arguments) {
        SpeedTable table = new SpeedTable(Integer.parseInt(arguments[2]));
        System.out.println("| Measure | Ours | Against | Ratio |\n|---|---|---|---|");
        for (int particles : new int[] {20, 100, 1000}) {
            table.row(
                    "ns an update at " + particles + " particles, against C",
                    () -> new Pair(
                            update(particles, VECTOR),
                            Processes.numberOnOneCore(arguments[1], Integer.toString(particles))));
        }
        table.row(
                "ns an update at 1000 particles, against version 0.1.0",
                () -> new Pair(update(1000, VECTOR), update(1000, VECTOR, "-cp", RELEASE)));
        for (String leaf : List.of("qmdp-rollout", "value")) {
            table.row(
                    "simulations a second on `light-dark-1d` with `" + leaf + "`, against version 0.1.0",
                    () -> new Pair(firstDecision(leaf, VECTOR), firstDecision(leaf, VECTOR, "-cp", RELEASE)));
        }
        for (String estimator : List.of("boers", "kde")) {
            for (String dimension : List.of("2", "3")) {
                table.row(
                        "ms for `" + estimator + "` in " + dimension + " dimensions, 20,000 particles against 2000",
                        () -> estimatorTimes(estimator, dimension));
            }
        }
        table.row(
                "ms an update of the unicycle at 100 particles, `VaryingMotion` against a plain density",
                () -> estimatorTimes("varying"));
        table.row(
                "ns an update at 100 particles with 128-bit vectors, against the portable kernel",
                () -> new Pair(update(100, VECTOR, NARROW), update(100, NARROW)));
        for (String landmarks : List.of("10", "25", "50")) {
            table.row(
                    "ns an `ekf` update of `active-slam` with " + landmarks + " landmarks, against Hipparchus",
                    () -> timesOf(KalmanTimes.class, landmarks));
        }
        table.row("ns an update on `light-dark-2d`, `belief-graph` against `pft-dpw`", SpeedTable::graph);
        table.row("simulations in 50 ms, `threads: 2` against 1", SpeedTable::parallelSearch);
        if (arguments.length > 3) {
            table.row(
                    "`ipft` simulations a second, against the peer",
                    () -> new Pair(ipftRate(), Processes.numberOnOneCore("sh", "-c", arguments[3])));
        }
        table.row(
                "ns an update at 100 particles, portable against vector",
                () -> new Pair(update(100), update(100, VECTOR)));
        table.row("`ir-pft`'s speedup in time, against its saving in updates", SpeedTable::speedup);
        table.row("ms for 100,000 simulations against 10,000, in 512 MB", SpeedTable::scaling);
        table.row("episodes a second, two threads against one", SpeedTable::threads);
        table.row(
                "ms for `irpft list`, against `java -version`",
                () -> new Pair(startUp(arguments[0], "list"), startUp(Processes.JAVA, "-version")));
        table.once(
                "ns an update at 20 particles, after three other problems against none",
                () -> new Pair(
                        update(20, VECTOR, "-Dbefore=beacons-2d,tiger,continuous-light-dark"), update(20, VECTOR)));
        table.once(
                "the same, in the first episode against warm",
                () -> new Pair(update(20, VECTOR, "-Dwarm=0", "-Dtimed=0"), update(20, VECTOR)));
        if (System.getProperty("os.arch").matches("amd64|x86_64")) {
            table.once(
                    "the same, with AVX and FMA switched off against on",
                    () -> new Pair(update(20, VECTOR, "-XX:UseAVX=0"), update(20, VECTOR)));
        }
        for (String study : BundledStudies.NAMES) {
            String measure = "peak MB of two episodes of `" + study + "`, on one thread";
            if (isWanted(measure) && !study.equals("suite")) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.0f | | |%n",
                        measure,
                        Processes.peakMegabytes(arguments[0] + " run " + study
                                + " --threads 1 --set episodes=2 --out benchmarks/target/memory/" + System.nanoTime()));
            }
        }
    }

    /** Prints a row from a single round, for a measurement whose noise does not matter. */
    private void once(String measure, Supplier<Pair> round) {
        new SpeedTable(1).row(measure, round);
    }

    /** Measures several rounds, and prints the round with the median ratio. */
    private void row(String measure, Supplier<Pair> round) {
        if (!isWanted(measure)) {
            return;
        }
        List<Pair> pairs = Stream.generate(round)
                .limit(rounds)
                .sorted(Comparator.comparingDouble(Pair::ratio))
                .toList();
        Pair median = pairs.get(rounds / 2);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | **%.2f**%s |%n",
                measure,
                figure(median.ours()),
                figure(median.reference()),
                median.ratio(),
                rounds == 1
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " (%.2f to %.2f)",
                                pairs.get(0).ratio(),
                                pairs.get(rounds - 1).ratio()));
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : "%.3g", value);
    }

    /**
     * Returns the nanoseconds per belief update. With 1000 particles a whole episode would take
     * many seconds, so only one decision is timed.
     */
    private static double update(int particles, String... javaOptions) {
        return Processes.stopwatch(
                        true,
                        List.of(javaOptions),
                        "paper",
                        "planners=[pft-dpw]",
                        "search.particles=" + particles,
                        "steps=" + (particles < 1000 ? 10 : 1))
                .get(0)
                .nanosPerUpdate();
    }

    private static boolean isWanted(String measure) {
        return Pattern.compile(System.getProperty("only", "")).matcher(measure).find();
    }

    private static double firstDecision(String leaf, String... javaOptions) {
        Stopwatch.Totals totals = Processes.stopwatch(
                        true,
                        List.of(javaOptions),
                        "light-dark-1d",
                        "planners=[pft-dpw]",
                        "steps=1",
                        "search.leaf=" + leaf)
                .get(0);
        return totals.simulations() / totals.planSeconds();
    }

    private static Pair estimatorTimes(String... arguments) {
        return timesOf(EstimatorTimes.class, arguments);
    }

    private static Pair timesOf(Class<?> program, String... arguments) {
        String[] times =
                Processes.java(true, List.of(VECTOR), program, arguments).split(" ", -1);
        return new Pair(Double.parseDouble(times[0]), Double.parseDouble(times[1]));
    }

    private static Pair graph() {
        List<Stopwatch.Totals> totals = Processes.stopwatch(
                true,
                List.of(VECTOR),
                "light-dark-2d",
                "filter.particles=20",
                "planners=[{type: belief-graph, updates: 400, depth: 12}, {type: pft-dpw, depth: 5}]");
        return new Pair(totals.get(0).nanosPerUpdate(), totals.get(1).nanosPerUpdate());
    }

    private static Pair parallelSearch() {
        List<Stopwatch.Totals> totals = Processes.stopwatch(
                false,
                List.of(VECTOR),
                "light-dark-2d",
                "steps=1",
                "planners=[pft-dpw]",
                "search.simulations=none",
                "search.seconds=0.05",
                "sweep.search.threads=[2, 1]");
        return new Pair(
                totals.get(0).simulations() / totals.get(0).episodes(),
                totals.get(1).simulations() / totals.get(1).episodes());
    }

    private static double ipftRate() {
        Stopwatch.Totals totals = Processes.stopwatch(
                        true,
                        List.of(VECTOR),
                        "continuous-light-dark",
                        "problem.long-step=3",
                        "steps=1",
                        "planners=[{type: ipft, depth: 10, simulations: 5000, observation-widening: {k: 5, alpha: 0.05}, reward: {estimator: {type: kde, over: resampled}}}]")
                .get(0);
        return totals.simulations() / totals.planSeconds();
    }

    /**
     * Returns IR-PFT's speedup over PFT-DPW in time and in belief updates, over the whole study
     * {@code paper}. The study's variants alternate between the two planners.
     */
    private static Pair speedup() {
        List<Stopwatch.Totals> totals = Processes.stopwatch(true, List.of(VECTOR, "-Dwarm=10", "-Dtimed=6"), "paper");
        ToDoubleFunction<ToDoubleFunction<Stopwatch.Totals>> saving = cost -> IntStream.range(0, totals.size() / 2)
                        .mapToDouble(i -> cost.applyAsDouble(totals.get(2 * i)))
                        .sum()
                / IntStream.range(0, totals.size() / 2)
                        .mapToDouble(i -> cost.applyAsDouble(totals.get(2 * i + 1)))
                        .sum();
        return new Pair(
                saving.applyAsDouble(Stopwatch.Totals::planSeconds), saving.applyAsDouble(Stopwatch.Totals::updates));
    }

    private static Pair scaling() {
        List<Stopwatch.Totals> totals = Processes.stopwatch(
                true,
                List.of(VECTOR, "-Xmx512m", "-Dtimed=4"),
                "paper",
                "planners=[pft-dpw]",
                "search.particles=20",
                "steps=1",
                "sweep.search.simulations=[100000, 10000]");
        return new Pair(
                1000 * totals.get(0).planSeconds() / totals.get(0).episodes(),
                1000 * totals.get(1).planSeconds() / totals.get(1).episodes());
    }

    private static Pair threads() {
        List<Stopwatch.Totals> totals = Processes.stopwatch(
                false, List.of(VECTOR, "-Dthreads=2,1,1,2"), "paper", "planners=[pft-dpw]", "search.particles=20");
        double[] rates = totals.stream()
                .mapToDouble(total -> total.episodes() / total.wallSeconds())
                .toArray();
        return new Pair((rates[0] + rates[3]) / 2, (rates[1] + rates[2]) / 2);
    }

    private static double startUp(String... command) {
        return 1000
                * IntStream.range(0, 5)
                        .mapToDouble(run -> Processes.seconds(command))
                        .average()
                        .orElseThrow();
    }
}
