package org.irpft.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.irpft.api.spi.InputFile;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.RunException;
import org.irpft.experiments.internal.report.BoundsFigure;
import org.irpft.experiments.internal.report.Report;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.solve.BoundsHistory;
import org.irpft.experiments.internal.solve.GraphDrawing;
import org.irpft.experiments.internal.solve.Interruption;
import org.irpft.experiments.internal.solve.PolicyFiles;
import org.irpft.experiments.internal.solve.SolveLoop;
import org.irpft.experiments.internal.solve.SolveTarget;
import org.irpft.experiments.internal.solve.StoredBounds;
import org.irpft.offline.PolicyGraph;
import org.irpft.offline.SolvedPolicy;
import org.irpft.offline.Solver;
import org.irpft.offline.ValueInterval;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Solve a tabular problem offline, with a lower and an upper bound on its optimal value.")
final class SolveCommand extends BaseCommand {
    private static final int MOST_THREADS = 256;

    @CommandLine.Parameters(
            paramLabel = "FILE-PROBLEM-OR-STUDY",
            description =
                    "A .pomdp or .pomdpx file, a problem's name, or a study. A results folder's report then shows the bounds.")
    String argument;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Give a parameter of the problem, or a key of the study, a value. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Stop so long after the start, loading included. Ctrl-C also stops.")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(
            names = "--precision",
            paramLabel = "GAP",
            description =
                    "Stop when the bounds differ by at most this; by default 0.001, or less if the rewards are small.")
    @Nullable
    Double precision;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "The policy file; by default NAME.irpft. If it exists, the solver goes on from it. The endings .policy"
                            + " and .xml give SARSOP's format, and .alpha and .pg those of pomdp-solve.")
    @Nullable
    Path out;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Start from this policy of irpft, SARSOP or pomdp-solve.")
    @Nullable
    Path from;

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description =
                    "At the end, also write the policy to this file, in the format of its ending. May be repeated.")
    List<Path> exports = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The threads that search; by default one for each core.")
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--memory",
            paramLabel = "MB",
            description = "The megabytes that the solver may fill; at most, and by default, half of Java's heap.")
    int megabytes = Integer.MAX_VALUE;

    @Option(names = "--no-figures", description = "Do not plot the bounds, and do not draw the policy graph.")
    boolean noFigures;

    @Override
    public Integer call() {
        long start = System.nanoTime();
        DoubleSupplier clock = () -> (double) (System.nanoTime() - start) / 1e9;
        checkNumbers();
        SolveTarget target = SolveTarget.of(argument, settings, catalog(), notice -> err().println("irpft: " + notice));
        Solver.Builder<?, ?> builder = target.problem().blame(() -> Solver.of(target.objective()));
        Path folder = target.results().map(ResultsFolder::path).orElse(Path.of(""));
        PolicyFiles files = new PolicyFiles(out != null ? out : folder.resolve(target.name() + PolicyFiles.EXTENSION));
        checkOutputs(files);
        try (Interruption interruption = new Interruption()) {
            BooleanSupplier stop = () -> interruption.isRequested() || clock.getAsDouble() >= seconds;
            Solver<?, ?> solver = build(builder, files, interruption::isRequested, stop);
            if (interruption.isRequested() && Files.exists(files.out())) {
                err().println("irpft: interrupted while reading " + files.out() + ", which is left as it was");
                return FAILURE;
            }
            target.requireOneProblem(solver);
            BoundsHistory history = new BoundsHistory(out());
            Solver.Outcome outcome = new SolveLoop(solver, clock, history, () -> files.save(solver.policy()))
                    .run(precision != null ? precision : solver.defaultPrecision(), stop);
            ValueInterval bounds = solver.bounds();
            out().println(explanation(outcome, interruption.isRequested()));
            try {
                writeAll(solver.policy(), files, history, target);
            } finally {
                out().println("lower " + bounds.lowerText() + " upper " + bounds.upperText());
                out().flush();
            }
        }
        return SUCCESS;
    }

    private void checkNumbers() {
        if (!(seconds >= 0)) {
            throw new InputException("--seconds must be at least 0, but is " + seconds);
        }
        if (precision != null && !(precision >= 0)) {
            throw new InputException("--precision must be at least 0, but is " + precision);
        }
        between("--threads", threads, 1, MOST_THREADS);
        between("--memory", megabytes, 1, Integer.MAX_VALUE);
    }

    private void checkOutputs(PolicyFiles files) {
        PolicyFiles.requireWritable(files.out());
        for (Path export : exports) {
            PolicyFiles.requireWritable(export);
            // A run that goes on replaces its exports, as it does its output.
            if (!Files.exists(files.out())) {
                Disk.requireAbsent(export, "delete it, or choose another --export");
            }
        }
        if (from != null && !Disk.canonical(from).equals(Disk.canonical(files.out()))) {
            Disk.requireAbsent(files.out(), "leave out --from to go on from it, or choose another --out");
        }
    }

    private Solver<?, ?> build(
            Solver.Builder<?, ?> builder, PolicyFiles files, BooleanSupplier interrupted, BooleanSupplier stop) {
        Path source = from == null ? files.out() : from;
        try {
            Optional<Path> earlier = files.earlierWork().or(() -> Optional.ofNullable(from));
            if (earlier.isPresent()) {
                builder.startFrom(InputFile.read(earlier.get()));
            }
            // A policy that is given is evaluated whole, whatever the time, because the result may replace it.
            Solver<?, ?> solver = builder.threads(threads)
                    .memoryLimit(Math.min(
                            (long) megabytes << 20, Runtime.getRuntime().maxMemory() / 2))
                    .hurryWhen(earlier.isPresent() ? interrupted : stop)
                    .build();
            earlier.ifPresent(file -> out().println("Going on from " + file + "."));
            return solver;
        } catch (IOException unreadable) {
            throw new InputException("cannot read " + source + ": " + Disk.reason(unreadable));
        } catch (IllegalArgumentException refusal) {
            throw new InputException(refusal.getMessage()
                    + (Files.exists(files.out()) ? ". To start afresh, choose another --out" : ""));
        }
    }

    private static String explanation(Solver.Outcome outcome, boolean interrupted) {
        return switch (outcome) {
            case PRECISION_REACHED -> "The precision is reached.";
            case ROUNDING_LIMIT -> "The bounds are as close as floating-point rounding allows.";
            case MEMORY_FULL ->
                "The memory limit is reached. To go on, give Java more, as with IRPFT_OPTS=-Xmx16g, and raise any --memory.";
            case STOPPED -> interrupted ? "Interrupted." : "The time is up.";
        };
    }

    private void writeAll(SolvedPolicy<?, ?> policy, PolicyFiles files, BoundsHistory history, SolveTarget target) {
        files.save(policy);
        exports.forEach(export -> PolicyFiles.export(policy, export));
        List<Path> written = new ArrayList<>(files.saved());
        written.addAll(exports);
        Path table = files.folder().resolve(files.nameWith("-bounds.csv"));
        Disk.write(table, history.csv());
        written.add(table);
        // Its cache of temporary files cannot be set up after Ctrl-C.
        ImageIO.setUseCache(false);
        if (!noFigures) {
            written.addAll(plot(history, files));
            written.addAll(draw(policy, files));
        }
        if (target.results().isPresent()) {
            ResultsFolder results = target.results().get();
            StoredBounds.store(results, target.settings(), policy.certifiedValue());
            Report.write(results, results.read(), out(), new PrintWriter(Writer.nullWriter()));
        }
        out().println("Wrote " + written.stream().map(Path::toString).collect(Collectors.joining(", ")) + ".");
    }

    private List<Path> plot(BoundsHistory history, PolicyFiles files) {
        String name = files.nameWith("-bounds");
        try {
            BoundsFigure.write(history.samples(), files.folder(), name);
            return List.of(files.folder().resolve(name + ".png"), files.folder().resolve(name + ".pdf"));
        } catch (RunException diskFailure) {
            throw diskFailure;
        } catch (RuntimeException | LinkageError | InternalError undrawable) {
            // Without a font, Java 2D throws any of these.
            err().println("irpft: the bounds could not be plotted (" + undrawable + "); is a font installed?");
            return List.of();
        }
    }

    private List<Path> draw(SolvedPolicy<?, ?> policy, PolicyFiles files) {
        Path file = files.folder().resolve(files.nameWith("-graph.svg"));
        Optional<PolicyGraph> graph = policy.graph(GraphDrawing.MOST_NODES);
        graph.ifPresent(small -> Disk.write(file, GraphDrawing.svg(small)));
        if (graph.isEmpty()) {
            out().println("The policy graph is not drawn: it is empty, or has more than " + GraphDrawing.MOST_NODES
                    + " nodes." + (Files.exists(file) ? " " + file + " shows an earlier policy." : ""));
        }
        return graph.isPresent() ? List.of(file) : List.of();
    }
}
