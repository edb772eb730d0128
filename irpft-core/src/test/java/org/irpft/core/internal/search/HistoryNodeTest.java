package org.irpft.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.core.internal.Streams;
import org.junit.jupiter.api.Test;

class HistoryNodeTest {
    private final HistoryNode<String, Integer, Integer> node = new HistoryNode<>(0);

    private void add(String state, double likelihood, boolean terminal) {
        node.add(new HistoryNode.Entry<>(state, 0), Math.log(likelihood), terminal);
    }

    @Test
    void itsBeliefIsTheLiveStatesByTheirLikelihood() {
        add("unlikely", 1, false);
        add("ended", 4, true);
        add("likely", 3, false);
        assertThat(node.size()).isEqualTo(2);
        assertThat(node.state(1)).isEqualTo("likely");
        assertThat(node.weight(1)).isCloseTo(0.75, within(1e-12));
    }

    @Test
    void itsBeliefHidesStatesWhoseWeightHasUnderflowed() {
        node.add(new HistoryNode.Entry<>("overtaken", 0), -2000, false);
        add("likely", 1, false);
        node.add(new HistoryNode.Entry<>("negligible", 0), -2000, false);
        add("as likely", 1, false);
        assertThat(List.of(node.state(0), node.state(1))).containsExactly("likely", "as likely");
        assertThat(node.size()).isEqualTo(2);
        assertThat(node.weight(1)).isEqualTo(0.5);
        assertThat(node.effectiveSampleSize()).isEqualTo(2);
    }

    @Test
    void onlyTheStateThatMadeTheObservationSurvivesALikelihoodOfZero() {
        add("first", 0, false);
        add("impossible", 0, false);
        UniformRandomProvider random = Streams.of(1);
        assertThat(Stream.generate(() -> node.draw(random).state()).limit(50)).containsOnly("first");
    }
}
