package org.irpft.core.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A cell of the graph as a knowledge file holds it. It is immutable, so threads may share it. */
record StoredCell(long key, double value, double doubt, double spread, List<StoredCell.Action> actions) {
    /** An edge of the graph, which names its children by their keys. */
    @SuppressWarnings("ArrayRecordComponent") // Cells are never compared.
    record Action(
            byte[] code,
            long visits,
            long samples,
            double rewards,
            double squaredRewards,
            double closedWeight,
            double closedValue,
            long[] children,
            double[] weights) {
        /** Replaces each outcome that leads to a dropped cell by that cell's value. */
        Action without(Map<Long, StoredCell> dropped) {
            double weight = closedWeight;
            double value = closedValue;
            for (int i = 0; i < children.length; i++) {
                StoredCell child = dropped.get(children[i]);
                if (child != null) {
                    weight += weights[i];
                    value += weights[i] * child.value();
                }
            }
            int[] kept = IntStream.range(0, children.length)
                    .filter(i -> !dropped.containsKey(children[i]))
                    .toArray();
            return new Action(
                    code,
                    visits,
                    samples,
                    rewards,
                    squaredRewards,
                    weight,
                    value,
                    Arrays.stream(kept).mapToLong(i -> children[i]).toArray(),
                    Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
        }
    }

    static <S, A> StoredCell of(Node<S, A> node, ActionCodec<A> codec) {
        return node.unread != null
                ? node.unread
                : new StoredCell(
                        node.key,
                        node.value,
                        node.doubt,
                        node.spread,
                        IntStream.range(0, node.actions.size())
                                .mapToObj(node::edge)
                                .map(edge -> new Action(
                                        codec.write(edge.action),
                                        edge.visits,
                                        edge.samples,
                                        edge.rewards,
                                        edge.squaredRewards,
                                        edge.closedWeight,
                                        edge.closedValue,
                                        edge.children.stream()
                                                .mapToLong(child -> child.key)
                                                .toArray(),
                                        Arrays.copyOf(edge.weights, edge.children.size())))
                                .toList());
    }

    <S, A> Node<S, A> toNode() {
        Node<S, A> node = new Node<>(key, value);
        node.doubt = doubt;
        node.spread = spread;
        node.unread = this;
        return node;
    }

    long visits() {
        long sum = 0;
        for (Action action : actions) {
            sum += action.visits();
        }
        return sum;
    }

    StoredCell without(Map<Long, StoredCell> dropped) {
        return new StoredCell(
                key,
                value,
                doubt,
                spread,
                actions.stream().map(action -> action.without(dropped)).toList());
    }
}
