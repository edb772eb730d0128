package org.irpft.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Streams;

/** A small random POMDP, with its exact values by brute force over every history. */
final class TablePomdp {
    static final int STATES = 3;
    static final int ACTIONS = 3;
    static final int OBSERVATIONS = 2;

    /** A hidden state, and whether the first step has been taken. */
    record State(int hidden, boolean begun) {}

    final double[] start;
    private final double discount;
    private final double[][][] transitions = new double[ACTIONS][STATES][];
    private final double[][][] sensors = new double[ACTIONS][STATES][];
    private final double[][] rewards = new double[ACTIONS][STATES];

    /** States are sticky and each pays best under its own action, so that what is observed matters. */
    TablePomdp(long seed, double discount) {
        UniformRandomProvider random = Streams.of(seed);
        this.discount = discount;
        start = distribution(STATES, -1, 0, random);
        for (int action = 0; action < ACTIONS; action++) {
            for (int state = 0; state < STATES; state++) {
                transitions[action][state] = distribution(STATES, state, 8, random);
                sensors[action][state] = distribution(OBSERVATIONS, (state + action) % OBSERVATIONS, 2, random);
                rewards[action][state] = (action == state ? 1 : 0) + random.nextDouble(-0.2, 0.2);
            }
        }
    }

    private static double[] distribution(int size, int favourite, double bonus, UniformRandomProvider random) {
        double[] weights = IntStream.range(0, size)
                .mapToDouble(i -> random.nextDouble(0.4, 1) + (i == favourite ? bonus : 0))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private static int draw(double[] chances, UniformRandomProvider random) {
        double left = random.nextDouble();
        int index = 0;
        for (; index < chances.length - 1 && left >= chances[index]; index++) {
            left -= chances[index];
        }
        return index;
    }

    Belief<State> belief() {
        return Belief.weighted(
                IntStream.range(0, STATES)
                        .mapToObj(hidden -> new State(hidden, false))
                        .toList(),
                start);
    }

    /** The problem in which only this action may be taken first, so that a search spends all it has on that Q. */
    Pomdp<State, Integer, Integer> startingWith(int first) {
        List<Integer> all = IntStream.range(0, ACTIONS).boxed().toList();
        return Pomdp.<State, Integer, Integer>builder()
                .initialState(random -> new State(draw(start, random), false))
                .nextState(
                        (state, action, random) -> new State(draw(transitions[action][state.hidden()], random), true))
                .logTransitionDensity(
                        (state, action, next) -> Math.log(transitions[action][state.hidden()][next.hidden()]))
                .observe((action, next, random) -> draw(sensors[action][next.hidden()], random))
                .logObservationDensity((action, next, seen) -> Math.log(sensors[action][next.hidden()][seen]))
                .reward((state, action, next) -> rewards[action][state.hidden()])
                .actions(ActionSpace.<State, Integer>legal(
                        belief -> belief.state(0).begun() ? all : List.of(first)))
                .discount(discount)
                .build();
    }

    /** Q of unnormalised weights, on which it is linear. A blind agent does not branch on what it observes. */
    double exactQ(double[] weights, int action, int depth, boolean blind) {
        double value = 0;
        double[] moved = new double[STATES];
        for (int state = 0; state < STATES; state++) {
            value += weights[state] * rewards[action][state];
            for (int next = 0; next < STATES; next++) {
                moved[next] += weights[state] * transitions[action][state][next];
            }
        }
        for (int seen = 0; depth > 1 && seen < (blind ? 1 : OBSERVATIONS); seen++) {
            double[] posterior = moved.clone();
            for (int next = 0; next < STATES && !blind; next++) {
                posterior[next] *= sensors[action][next][seen];
            }
            value += discount
                    * IntStream.range(0, ACTIONS)
                            .mapToDouble(later -> exactQ(posterior, later, depth - 1, blind))
                            .max()
                            .orElseThrow();
        }
        return value;
    }
}
