package org.irpft.problems.internal.pomdpx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.SparseDistribution;
import org.irpft.problems.internal.modelfile.Distribution;

/**
 * The initial belief, which can be conditioned on the visible variables. Only the factors on which these variables depend are
 * multiplied out, so the hidden part stays factored.
 */
final class InitialBelief {
    final Network network;

    /** The distribution of the joint value of the visible variables. */
    final Distribution visible;

    private final int hiddenCount;
    private final List<Factor> visibleFactors = new ArrayList<>();
    private final List<Factor> otherFactors = new ArrayList<>();
    private final SparseDistribution visibleProduct;

    InitialBelief(Network network, int hiddenCount, Set<Slot> visibleSlots) {
        this.network = network;
        this.hiddenCount = hiddenCount;
        Set<Slot> needed = new HashSet<>(visibleSlots);
        List<Factor> factors = network.factors();
        for (int i = factors.size() - 1; i >= 0; i--) {
            Factor factor = factors.get(i);
            boolean isNeeded = factor.outcomes().stream().anyMatch(needed::contains);
            needed.addAll(isNeeded ? factor.parents() : List.of());
            (isNeeded ? visibleFactors : otherFactors).add(0, factor);
        }
        visibleProduct = new Network(Slot.Role.PREVIOUS, visibleFactors).distribution(0, 0);
        int[] values = IntStream.range(0, visibleProduct.size())
                .map(this::visibleValue)
                .distinct()
                .toArray();
        double[] probabilities = new double[values.length];
        for (int entry = 0, place = 0; entry < visibleProduct.size(); entry++) {
            place += values[place] == visibleValue(entry) ? 0 : 1;
            probabilities[place] += visibleProduct.probability(entry);
        }
        visible = new Distribution(values, probabilities);
    }

    private InitialBelief(InitialBelief whole, int visibleValue) {
        int[] entries = IntStream.range(0, whole.visibleProduct.size())
                .filter(entry -> whole.visibleValue(entry) == visibleValue)
                .toArray();
        Distribution conditioned = new Distribution(
                IntStream.of(entries).map(whole.visibleProduct::index).toArray(),
                IntStream.of(entries)
                        .mapToDouble(whole.visibleProduct::probability)
                        .toArray());
        List<Slot> outcomes = whole.visibleFactors.stream()
                .flatMap(factor -> factor.outcomes().stream())
                .toList();
        hiddenCount = whole.hiddenCount;
        visibleFactors.add(new Factor(outcomes, List.of(), Diagram.ofRow(conditioned)));
        otherFactors.addAll(whole.otherFactors);
        network = new Network(
                Slot.Role.PREVIOUS,
                Stream.concat(visibleFactors.stream(), otherFactors.stream()).toList());
        visibleProduct = conditioned.sparse();
        visible = Distribution.certain(visibleValue);
    }

    private int visibleValue(int entry) {
        return visibleProduct.index(entry) / hiddenCount;
    }

    /** Returns the belief given a joint value of the visible variables, which must have a positive probability. */
    InitialBelief given(int visibleValue) {
        return new InitialBelief(this, visibleValue);
    }
}
