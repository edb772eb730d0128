package org.irpft.core.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class StableHashTest {
    enum Colour {
        RED,
        GREEN
    }

    record Holder(Object value) {}

    private static long hash(Object value) {
        return new StableHash().of(new Holder(value));
    }

    private static IntUnaryOperator adding(int term) {
        return x -> x + term;
    }

    @Test
    void theHashesOfOrdinaryValuesAreThoseOfTheRelease() {
        assertThat(new StableHash()
                        .of(List.of(
                                1,
                                2.5,
                                7L,
                                "a",
                                Colour.RED.name(),
                                Set.of(3, 4),
                                Map.of("k", new int[] {1}),
                                Optional.of(true))))
                .isEqualTo(-4374302431088501239L);
    }

    @Test
    void theGeneratedNameOfALambdaDoesNotCount() {
        // Two lambda expressions have classes with different names, as one expression has in two runs.
        IntUnaryOperator inOneRun = x -> x;
        IntUnaryOperator inAnotherRun = x -> x;
        assertThat(hash(inOneRun)).isEqualTo(hash(inAnotherRun));
        assertThat(hash(new AtomicReference<>(inOneRun))).isEqualTo(hash(new AtomicReference<>(inAnotherRun)));
    }

    @Test
    void lambdasOfOneRunAndWhatTheyCaptureAreToldApart() {
        StableHash hashes = new StableHash();
        List<IntUnaryOperator> lambdas = List.of(x -> x, x -> -x, adding(1), adding(2), adding(2));
        assertThat(lambdas.stream().mapToLong(hashes::of).distinct()).hasSize(4);
    }

    @Test
    void identityAndTheOrderOfASetDoNotCount() {
        assertThat(hash(new Random(1))).isEqualTo(hash(new Random(1)));
        assertThat(hash(new AtomicInteger(3)))
                .isEqualTo(hash(new AtomicInteger(3)))
                .isNotEqualTo(hash(new AtomicInteger(4)));
        IntUnaryOperator same = x -> x;
        assertThat(hash(new LinkedHashSet<>(List.of(Colour.RED, same, adding(1)))))
                .isEqualTo(hash(new LinkedHashSet<>(List.of(adding(1), same, Colour.RED))));
    }
}
