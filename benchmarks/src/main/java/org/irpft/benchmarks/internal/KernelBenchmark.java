package org.irpft.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Gaussian;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.kernel.Arithmetic;
import org.irpft.core.internal.kernel.GaussianKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times the Gaussian sum over all pairs of particles, with each implementation of {@link
 * Arithmetic}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = Processes.VECTOR)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class KernelBenchmark {
    @Param({"20", "100", "1000"})
    public int particles;

    @Param({"vector", "portable"})
    public String arithmetic;

    private GaussianKernel kernel;

    @Setup
    public void fill() {
        UniformRandomProvider random = Streams.of(1);
        Gaussian noise = Gaussian.isotropic(2, 0.2);
        kernel = new GaussianKernel(2, arithmetic.equals("vector") ? Arithmetic.vector() : Arithmetic.portable());
        kernel.begin(noise, particles, particles);
        IntStream.range(0, particles)
                .forEach(i -> kernel.addCentre(noise.sample(new double[2], random), 1.0 / particles));
        IntStream.range(0, particles)
                .forEach(i -> kernel.addPoint(noise.sample(new double[2], random), 1.0 / particles));
    }

    @Benchmark
    public double allPairs() {
        return kernel.weightedLogDensity();
    }
}
