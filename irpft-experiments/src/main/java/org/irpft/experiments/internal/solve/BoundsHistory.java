package org.irpft.experiments.internal.solve;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.irpft.offline.Solver;
import org.irpft.offline.ValueInterval;

/** The bounds against time. Each sample is kept, and the samples are shown at growing intervals. */
public final class BoundsHistory {
    private static final String ROW = "%9s %15s %15s %11s %10s %8s %8s%n";

    /** A line is shown when the time has grown by this factor, or by {@link #LONGEST_SILENCE} seconds. */
    private static final double GROWTH = 1.25;

    private static final double LONGEST_SILENCE = 10;

    /** The state of the solver at one time since the command began. */
    public record Sample(double seconds, ValueInterval bounds, Solver.Effort effort) {}

    private final List<Sample> samples = new ArrayList<>();
    private final PrintWriter out;
    private double nextLine;

    public BoundsHistory(PrintWriter out) {
        this.out = out;
    }

    public void add(Sample sample, boolean isLast) {
        if (samples.isEmpty()) {
            out.printf(ROW, "seconds", "lower", "upper", "gap", "backups", "vectors", "points");
        }
        samples.add(sample);
        if (isLast || sample.seconds() >= nextLine) {
            nextLine = Math.min(GROWTH * sample.seconds(), sample.seconds() + LONGEST_SILENCE);
            out.printf(
                    Locale.ROOT,
                    ROW,
                    String.format(Locale.ROOT, "%.2f", sample.seconds()),
                    sample.bounds().lowerText(),
                    sample.bounds().upperText(),
                    String.format(Locale.ROOT, "%.4g", sample.bounds().gap()),
                    sample.effort().backups(),
                    sample.effort().vectors(),
                    sample.effort().points());
            out.flush();
        }
    }

    public List<Sample> samples() {
        return samples;
    }

    public String csv() {
        StringBuilder csv = new StringBuilder("seconds,lower,upper,backups,vectors,points\n");
        for (Sample sample : samples) {
            csv.append(String.format(
                    Locale.ROOT,
                    "%.3f,%s,%s,%d,%d,%d\n",
                    sample.seconds(),
                    sample.bounds().lower(),
                    sample.bounds().upper(),
                    sample.effort().backups(),
                    sample.effort().vectors(),
                    sample.effort().points()));
        }
        return csv.toString();
    }
}
