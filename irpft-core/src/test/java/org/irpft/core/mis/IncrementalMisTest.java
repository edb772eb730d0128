package org.irpft.core.mis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Normal;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalMisTest {
    private record Proposal(double mean, AtomicInteger calls) implements ToDoubleFunction<Double> {
        @Override
        public double applyAsDouble(Double x) {
            calls.incrementAndGet();
            return Normal.logDensity(x, mean, 1);
        }
    }

    private final AtomicInteger calls = new AtomicInteger();
    private final UniformRandomProvider random = Streams.of(1);
    private final IncrementalMis<Double> mis = new IncrementalMis<>(x -> Normal.logDensity(x, 0.5, 1));

    private void add(double mean, List<Double> draws) {
        mis.addBatch(new Proposal(mean, calls), draws, x -> x * x);
    }

    private void expect(double estimate, double selfNormalised, double effectiveSize) {
        assertThat(new double[] {mis.estimate(), mis.selfNormalised().orElseThrow(), mis.effectiveSampleSize()})
                .containsExactly(new double[] {estimate, selfNormalised, effectiveSize}, within(1e-9));
    }

    @Test
    void reproducesTheReferenceValues() {
        add(0, List.of(0.3, -1.1));
        expect(0.35417881489116654, 0.46162969517165403, 1.7967054599928747);
        add(1.5, List.of(1.2, 2.4, 0.7));
        expect(1.1778556085975391, 1.1040309532887376, 4.4669934200149415);
        add(0, List.of(0.5));
        expect(1.072875948823097, 0.9903947425344163, 5.528490984581698);
        add(-2, List.of(-1.6));
        expect(1.1758667714552877, 1.0752598074229966, 5.959509927252516);
        assertThat(mis.size()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void equalsTheDirectSumAtTheCostOfTheorem1(int batchesBetweenReads) {
        List<Double> all = new ArrayList<>();
        Map<Double, Integer> counts = new HashMap<>();
        int bound = 0;
        for (int batch = 1; batch <= 54; batch++) {
            double mean = random.nextInt(-2, 3);
            List<Double> draws = Stream.generate(() -> Normal.sample(mean, 1, random))
                    .limit(random.nextInt(1, 8))
                    .toList();
            counts.merge(mean, draws.size(), Integer::sum);
            bound += all.size() + counts.size() * draws.size();
            all.addAll(draws);
            add(mean, draws);
            if (batch % batchesBetweenReads == 0) {
                double[] weights = all.stream()
                        .mapToDouble(x -> Math.exp(Normal.logDensity(x, 0.5, 1))
                                / counts.entrySet().stream()
                                        .mapToDouble(entry ->
                                                entry.getValue() * Math.exp(Normal.logDensity(x, entry.getKey(), 1)))
                                        .sum())
                        .toArray();
                double sum = IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * all.get(i) * all.get(i))
                        .sum();
                double total = Arrays.stream(weights).sum();
                expect(
                        sum,
                        sum / total,
                        total
                                * total
                                / Arrays.stream(weights)
                                        .map(weight -> weight * weight)
                                        .sum());
                assertThat(calls.getAndSet(0)).isLessThanOrEqualTo(Math.min(bound, all.size() * counts.size()));
                bound = 0;
            }
        }
    }

    @Test
    void worksWithDensitiesFarBelowTheRangeOfADouble() {
        IncrementalMis<Double> tiny = new IncrementalMis<>(x -> -5000 + x);
        tiny.addBatch(x -> -5000, List.of(0.0, Math.log(3)), Math::exp);
        assertThat(tiny.estimate()).isCloseTo(5, within(1e-9));
        assertThat(tiny.selfNormalised().orElseThrow()).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void noWeightMeansNoSelfNormalisedAnswer() {
        IncrementalMis<Double> disjoint = new IncrementalMis<>(x -> Double.NEGATIVE_INFINITY);
        disjoint.addBatch(x -> 0, List.of(1.0), x -> x);
        assertThat(disjoint.selfNormalised()).isEmpty();
        assertThat(new double[] {disjoint.estimate(), disjoint.effectiveSampleSize()})
                .containsExactly(0, 0);
    }

    @Test
    void aBadBatchIsRefusedWhole() {
        assertThatThrownBy(() -> mis.addBatch(x -> x > 1 ? Double.NEGATIVE_INFINITY : 0, List.of(0.0, 2.0), x -> x))
                .hasMessageContaining("2.0");
        assertThatThrownBy(() -> mis.addBatch(x -> 0, List.of(0.0), x -> Double.NaN))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> new IncrementalMis<Double>(x -> Double.POSITIVE_INFINITY)
                        .addBatch(x -> 0, List.of(0.0), x -> x))
                .hasMessageContaining("Infinity");
        assertThat(mis.size()).isZero();
        mis.addBatch(x -> x > 1 ? Double.POSITIVE_INFINITY : 0, List.of(0.0), x -> x);
        add(0, List.of(2.0));
        assertThatThrownBy(mis::estimate).hasMessageContaining("Infinity at 2.0");
    }
}
