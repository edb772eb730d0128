package org.irpft.baselines.internal;

import java.util.Arrays;
import java.util.List;
import org.irpft.api.Belief;

/** The scenarios that have seen the same so far, each with its present state. As a belief, they have equal weights. */
public final class Scenarios<S> implements Belief<S> {
    public final Object observation;
    private Object[] states = new Object[2];
    private int[] numbers = new int[2];
    private int size;

    Scenarios(Object observation) {
        this.observation = observation;
    }

    /** One for each state, numbered from 0. */
    public static <S> Scenarios<S> of(List<S> states) {
        Scenarios<S> all = new Scenarios<>("");
        states.forEach(state -> all.add(all.size(), state));
        return all;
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
