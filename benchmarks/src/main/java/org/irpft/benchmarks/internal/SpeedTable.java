package org.irpft.benchmarks.internal;

import static org.irpft.benchmarks.internal.Processes.VECTOR;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints the table of the page on speed. Its arguments: the launcher, the yardstick's program, the rounds, and optionally a peer's command. */
public final class SpeedTable {
    /** Two figures that were taken one straight after the other. */
    private record Pair(double ours, double reference) {
        double ratio() {
            return ours / reference;
        }
    }

    private final int rounds;

    private SpeedTable(int rounds) {
        this.rounds = rounds;
    }

    public static void main(String[] arguments) {
        SpeedTable table = new SpeedTable(Integer.parseInt(arguments[2]));
        System.out.println("| Measure | Ours | Against | Ratio (least to most) | Target |\n|---|---|---|---|---|");
        for (int particles : new int[] {20, 100, 1000}) {
            table.row(
                    "ns an update at " + particles + " particles, against C",
                    particles == 20 ? "≤ 1.5" : "≤ 1",
                    () -> new Pair(
                            update(particles, VECTOR),
                            Processes.numberOnOneCore(arguments[1], Integer.toString(particles))));
        }
        if (arguments.length > 3) {
            table.row(
                    "`ipft` simulations a second, against the peer",
                    "≥ 15",
                    () -> new Pair(ipftRate(), Processes.numberOnOneCore("sh", "-c", arguments[3])));
        }
        table.row(
                "ns an update at 100 particles, portable against vector",
                "≤ 2.5",
                () -> new Pair(update(100), update(100, VECTOR)));
        table.row("`ir-pft`'s speedup in time, against its saving in updates", "≥ 0.9", SpeedTable::speedup);
        table.row("ms for 100,000 simulations against 10,000, in 512 MB", "≤ 12", SpeedTable::scaling);
        table.row("episodes a second, two threads against one", "≥ 1.8", SpeedTable::threads);
        table.row(
                "ms for `irpft list`, against `java -version`",
                "≤ 10",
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
    }

    /** A case that has no target, and is measured once. */
    private void once(String measure, Supplier<Pair> round) {
        new SpeedTable(1).row(measure, "", round);
    }

    /** Prints the round whose ratio is the median. */
    private void row(String measure, String target, Supplier<Pair> round) {
        List<Pair> pairs = Stream.generate(round)
                .limit(rounds)
                .sorted(Comparator.comparingDouble(Pair::ratio))
                .toList();
        Pair median = pairs.get(rounds / 2);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | **%.2f** (%.2f to %.2f) | %s |%n",
                measure,
                figure(median.ours()),
                figure(median.reference()),
                median.ratio(),
                pairs.get(0).ratio(),
                pairs.get(rounds - 1).ratio(),
                target);
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : "%.3g", value);
    }

    /** With 1000 particles an episode would take many seconds, so it is cut to one decision. */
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

    /** Over the whole study, whose variants alternate between the two planners. */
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
