package org.irpft.experiments.internal.solve;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.irpft.offline.Solver;

/**
 * Runs a solver in slices of time. It records the bounds after each slice, and saves the policy now and then.
 *
 * @param clock the seconds since the command began
 */
public record SolveLoop(Solver<?, ?> solver, DoubleSupplier clock, BoundsHistory history, Runnable save) {
    /** A slice takes this share of the time so far, so that the samples are evenly spaced on a logarithmic axis. */
    private static final double SLICE_SHARE = 0.04;

    private static final double LONGEST_SLICE = 10;
    private static final double SECONDS_BETWEEN_SAVES = 30;

    /** A large policy is saved less often, so that the solver works at least this many times as long as it saves. */
    private static final double WORK_PER_SAVE = 20;

    /** Runs until the solver ends by itself, or a condition holds. The last save is left to the caller. */
    public Solver.Outcome run(double precision, BooleanSupplier stop) {
        double nextSave = clock.getAsDouble() + SECONDS_BETWEEN_SAVES;
        sample(false);
        while (true) {
            double now = clock.getAsDouble();
            double end = now + Math.min(LONGEST_SLICE, SLICE_SHARE * now);
            Solver.Outcome outcome = solver.improve(precision, () -> clock.getAsDouble() > end || stop.getAsBoolean());
            boolean isLast = outcome != Solver.Outcome.STOPPED || stop.getAsBoolean();
            sample(isLast);
            if (isLast) {
                return outcome;
            }
            double before = clock.getAsDouble();
            if (before >= nextSave) {
                save.run();
                double after = clock.getAsDouble();
                nextSave = after + Math.max(SECONDS_BETWEEN_SAVES, WORK_PER_SAVE * (after - before));
            }
        }
    }

    private void sample(boolean isLast) {
        history.add(new BoundsHistory.Sample(clock.getAsDouble(), solver.bounds(), solver.effort()), isLast);
    }
}
