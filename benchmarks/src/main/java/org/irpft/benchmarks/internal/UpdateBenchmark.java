package org.irpft.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Objective;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.Particles;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Policies;
import org.irpft.core.toolkit.Simulator;
import org.irpft.estimators.Boers;
import org.irpft.estimators.Kde;
import org.irpft.problems.Point;
import org.irpft.problems.lightdark2d.LightDark2d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times belief updates on Light Dark 2D, without a search tree. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {Processes.VECTOR, Processes.COLLECTOR, Processes.COLLECTOR_GOAL})
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class UpdateBenchmark {
    private static final int STEPS = 10;

    @Param({"20", "100", "1000"})
    public int particles;

    @Param({"none", "boers", "kde"})
    public String estimator;

    private final UniformRandomProvider random = Streams.of(1);
    private Leaf<Point, Point> rollout;
    private Simulator<Point, Point> simulator;
    private Particles<Point> start;

    @Setup
    public void prepare() {
        LightDark2d problem = new LightDark2d();
        Objective<Point, Point, Point> objective = Objective.of(problem)
                .withEstimator(model -> estimator.equals("kde") ? new Kde<>(model) : new Boers<>(model))
                .withEntropyWeight(estimator.equals("none") ? 0 : 10);
        rollout = Leaf.rollout(Policies.rollout(problem));
        simulator = Simulator.of(objective);
        start = Particles.of(Stream.generate(() -> problem.initialState(random))
                .limit(particles)
                .toList());
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public double update() {
        return rollout.value(start, STEPS, simulator, random);
    }
}
