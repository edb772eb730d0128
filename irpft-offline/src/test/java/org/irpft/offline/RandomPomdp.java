package org.irpft.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;

/** A POMDP in dense tables, with methods that share no code with the solver. An observation is x′·|O| + o. */
class RandomPomdp implements Pomdp<Integer, Integer, Integer> {
    final int visible;
    final int states;
    final int actionCount;
    final int observationCount;
    final double discount;
    final double[][][] transition;
    final double[][][] sensor;
    final double[][] rewards;
    final boolean[] terminal;
    double[] initial;

    RandomPomdp(long seed, int visible, int hidden, int actions, int observations, double discount) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        this.visible = visible;
        this.discount = discount;
        states = visible * hidden;
        actionCount = actions;
        observationCount = observations;
        transition = new double[actions][states][];
        sensor = new double[actions][states][];
        rewards = new double[actions][states];
        terminal = new boolean[states];
        terminal[states - 1] = seed % 3 == 0;
        for (int action = 0; action < actions; action++) {
            for (int state = 0; state < states; state++) {
                transition[action][state] = sparseRow(states, random);
                sensor[action][state] = sparseRow(observations, random);
                rewards[action][state] = 2 * random.nextDouble() - 1;
            }
        }
        initial = Arrays.copyOf(sparseRow(hidden, random), states);
    }

    /** Has zeros, and probabilities of very different sizes. */
    private static double[] sparseRow(int size, UniformRandomProvider random) {
        double[] row = new double[size];
        Arrays.setAll(row, index -> random.nextInt(3) == 0 ? 0 : Math.pow(random.nextDouble(), 4));
        row[random.nextInt(size)] += 0.2;
        double sum = Arrays.stream(row).sum();
        return Arrays.stream(row).map(weight -> weight / sum).toArray();
    }

    /** The tiger problem, whose optimal value at γ = 0.95 is published. Action 0 listens. */
    static RandomPomdp tiger() {
        RandomPomdp tiger = new RandomPomdp(1, 1, 2, 3, 2, 0.95);
        double[] even = {0.5, 0.5};
        tiger.initial = even;
        tiger.transition[0] = new double[][] {{1, 0}, {0, 1}};
        tiger.sensor[0] = new double[][] {{0.85, 0.15}, {0.15, 0.85}};
        tiger.rewards[0] = new double[] {-1, -1};
        for (int door = 1; door <= 2; door++) {
            tiger.transition[door] = new double[][] {even, even};
            tiger.sensor[door] = new double[][] {even, even};
            tiger.rewards[door] = door == 1 ? new double[] {-100, 10} : new double[] {10, -100};
        }
        return tiger;
    }

    RandomPomdp scaled(double factor, double shift) {
        for (double[] row : rewards) {
            Arrays.setAll(row, state -> factor * (row[state] + shift));
        }
        return this;
    }

    double meanReward(double[] belief, int action) {
        double sum = 0;
        for (int state = 0; state < states; state++) {
            sum += terminal[state] ? 0 : belief[state] * rewards[action][state];
        }
        return sum;
    }

    /** Returns the successor's weights, which are not normalised. */
    double[] successor(double[] belief, int action, int observation) {
        double[] next = new double[states];
        int hidden = states / visible;
        for (int to = observation / observationCount * hidden;
                to < (observation / observationCount + 1) * hidden;
                to++) {
            for (int from = 0; from < states && !terminal[to]; from++) {
                next[to] += terminal[from] ? 0 : belief[from] * transition[action][from][to];
            }
            next[to] *= sensor[action][to][observation % observationCount];
        }
        return next;
    }

    /** Returns the optimal value over a finite horizon, by trying every action after every history. */
    double bruteForce(double[] belief, int horizon) {
        double best = Double.NEGATIVE_INFINITY;
        for (int action = 0; action < actionCount; action++) {
            double value = meanReward(belief, action);
            for (int observation = 0; horizon > 1 && observation < visible * observationCount; observation++) {
                value += discount * bruteForce(successor(belief, action, observation), horizon - 1);
            }
            best = Math.max(best, value);
        }
        return best;
    }

    /** Returns the exact expected return of a policy over a finite horizon. */
    double returnOf(SolvedPolicy<Integer, Integer> policy, double[] belief, int horizon) {
        if (horizon == 0 || Arrays.stream(belief).sum() == 0) {
            return 0;
        }
        int action = policy.action(beliefOf(belief));
        double value = meanReward(belief, action);
        for (int observation = 0; observation < visible * observationCount; observation++) {
            value += discount * returnOf(policy, successor(belief, action, observation), horizon - 1);
        }
        return value;
    }

    /** Returns a bound on the magnitude of all rewards after a horizon. */
    double tail(int horizon) {
        double largest = Arrays.stream(rewards)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Math.pow(discount, horizon) * largest / (1 - discount);
    }

    Belief<Integer> beliefOf(double[] weights) {
        List<Integer> support = new ArrayList<>();
        IntStream.range(0, states).filter(state -> weights[state] > 0).forEach(support::add);
        return Belief.weighted(
                support, support.stream().mapToDouble(state -> weights[state]).toArray());
    }

    @Override
    public Integer initialState(UniformRandomProvider random) {
        return SparseDistribution.dense(initial).sample(random);
    }

    @Override
    public Integer nextState(Integer state, Integer action, UniformRandomProvider random) {
        return SparseDistribution.dense(transition[action][state]).sample(random);
    }

    @Override
    public Integer observe(Integer action, Integer next, UniformRandomProvider random) {
        return next / (states / visible) * observationCount
                + SparseDistribution.dense(sensor[action][next]).sample(random);
    }

    @Override
    public double logObservationDensity(Integer action, Integer next, Integer observation) {
        return Math.log(
                observation / observationCount == next / (states / visible)
                        ? sensor[action][next][observation % observationCount]
                        : 0);
    }

    @Override
    public double reward(Integer state, Integer action, Integer next) {
        return rewards[action][state];
    }

    @Override
    public double discount() {
        return discount;
    }

    @Override
    public boolean isTerminal(Integer state) {
        return terminal[state];
    }

    @Override
    public ActionSpace<Integer, Integer> actions() {
        return ActionSpace.of(new Tables().actions());
    }

    @Override
    public Optional<TabularModel<Integer, Integer, Integer>> tabularModel() {
        return Optional.of(new Tables());
    }

    private final class Tables implements TabularModel<Integer, Integer, Integer> {
        @Override
        public int stateCount() {
            return states;
        }

        @Override
        public Integer state(int index) {
            return index;
        }

        @Override
        public int indexOf(Integer state) {
            return state;
        }

        @Override
        public SparseDistribution initialBelief() {
            return SparseDistribution.dense(initial);
        }

        @Override
        public SparseDistribution transitions(int state, int action) {
            return SparseDistribution.dense(transition[action][state]);
        }

        @Override
        public int visibleCount() {
            return visible;
        }

        @Override
        public List<Integer> actions() {
            return IntStream.range(0, actionCount).boxed().toList();
        }

        @Override
        public Optional<Observations<Integer>> observations() {
            return Optional.of(new Observations<>() {
                @Override
                public int count() {
                    return observationCount;
                }

                @Override
                public int indexOf(Integer observation) {
                    return observation % observationCount;
                }

                @Override
                public SparseDistribution probabilities(int action, int nextState) {
                    return SparseDistribution.dense(sensor[action][nextState]);
                }
            });
        }
    }
}
