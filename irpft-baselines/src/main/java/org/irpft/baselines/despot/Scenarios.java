package org.irpft.baselines.despot;

import java.util.Arrays;
import org.irpft.api.Belief;

/** The scenarios that have seen the same so far, each with its present state. As a belief, they have equal weights. */
final class Scenarios<S> implements Belief<S> {
    final Object observation;
    private Object[] states = new Object[2];
    private int[] numbers = new int[2];
    private int size;

    Scenarios(Object observation) {
        this.observation = observation;
    }

    void add(int number, S state) {
        if (size == states.length) {
            states = Arrays.copyOf(states, 4 * size);
            numbers = Arrays.copyOf(numbers, 4 * size);
        }
        states[size] = state;
        numbers[size++] = number;
    }

    int number(int index) {
        return numbers[index];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("unchecked")
    public S state(int index) {
        return (S) states[index];
    }

    @Override
    public double weight(int index) {
        return 1.0 / size;
    }
}
