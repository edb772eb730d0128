package org.irpft.offline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.irpft.api.Objective;
import org.irpft.api.spi.InputFile;

/** Short forms for the tests. */
final class Solving {
    private Solving() {}

    static Solver.Builder<Integer, Integer> solverOf(RandomPomdp problem) {
        return Solver.of(Objective.of(problem));
    }

    /** Returns a condition that holds after it has been asked so many times. */
    static BooleanSupplier after(int steps) {
        AtomicInteger asked = new AtomicInteger();
        return () -> asked.incrementAndGet() > steps;
    }

    static Solver<Integer, Integer> solved(RandomPomdp problem, double precision, int steps) {
        Solver<Integer, Integer> solver = solverOf(problem).build();
        solver.improve(precision, after(steps));
        return solver;
    }

    static InputFile file(SolvedPolicy<?, ?> policy, PolicyFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            policy.write(out, format);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return InputFile.of("policy", out.toByteArray());
    }
}
