package org.irpft.baselines.internal;

import java.util.Arrays;
import java.util.List;
import org.irpft.api.Belief;

/** The scenarios that share a history of observations, each with its current state. As a belief, they have equal weights. */
public final class Scenarios<S> implements Belief<S> {
    /** The last observation of the history. */
    public final Object observation;

    private Object[] states;
    private int[] numbers;
    private int size;

    Scenarios(Object observation, int capacity) {
        this.observation = observation;
        states = new Object[capacity];
        numbers = new int[capacity];
    }

    /** Returns one scenario for each state, numbered from 0. */
    public static <S> Scenarios<S> of(List<S> states) {
        Scenarios<S> all = new Scenarios<>("", states.size());
        states.forEach(state -> all.add(all.size(), state, states.size()));
        return all;
    }

    /** Adds a scenario to a group that can never hold more than {@code most}. */
    void add(int number, S state, int most) {
        if (size == states.length) {
            int capacity = Math.min(4 * size, most);
            states = Arrays.copyOf(states, capacity);
            numbers = Arrays.copyOf(numbers, capacity);
        }
        states[size] = state;
        numbers[size++] = number;
    }

    /** Returns the number of a scenario, which selects its random streams. */
    int number(int index) {
        return numbers[index];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("unchecked") // Only add writes to the array.
    public S state(int index) {
        return (S) states[index];
    }

    @Override
    public double weight(int index) {
        return 1.0 / size;
    }
}
