package org.irpft.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.irpft.api.internal.ContractViolation;
import org.irpft.api.internal.Text;

/** The part of a tabular model that value iteration reads: numbered states, transitions and expected rewards. */
interface IndexedMdp<S, A> {
    /** The expected reward of an action, and the distribution of the next state. */
    record Step(double reward, SparseDistribution next) {}

    int stateCount();

    boolean isTerminal(int state);

    /** Returns a state that is not terminal. */
    S state(int index);

    int indexOf(S state);

    List<A> actions();

    Step step(int state, int action);

    /** Returns the mean reward over the outcomes of positive probability. */
    private static <S, A> double expectedReward(
            Pomdp<S, A, ?> problem,
            S state,
            A action,
            int outcomes,
            IntFunction<S> next,
            IntToDoubleFunction probability) {
        double sum = 0;
        double common = Double.NaN;
        boolean constant = true;
        for (int outcome = 0; outcome < outcomes; outcome++) {
            double weight = probability.applyAsDouble(outcome);
            if (weight > 0) {
                S arrival = next.apply(outcome);
                double reward = problem.reward(state, action, arrival);
                if (!Double.isFinite(reward)) {
                    throw ContractViolation.returned(
                            "reward", reward, "state", state, "action", action, "next", arrival);
                }
                sum += weight * reward;
                constant &= Double.isNaN(common) || reward == common;
                common = reward;
            }
        }
        // Rounding in the sum must not break ties between actions of equal reward.
        return constant ? common : sum;
    }

    /** A problem's own tabular model. */
    record Tabular<S, A>(Pomdp<S, A, ?> problem, TabularModel<S, A, ?> model, List<A> actions)
            implements IndexedMdp<S, A> {
        @Override
        public int stateCount() {
            return model.stateCount();
        }

        @Override
        public boolean isTerminal(int state) {
            return problem.isTerminal(model.state(state));
        }

        @Override
        public S state(int index) {
            return model.state(index);
        }

        @Override
        public int indexOf(S state) {
            return model.indexOf(state);
        }

        @Override
        public Step step(int state, int action) {
            SparseDistribution next = model.transitions(state, action);
            if (next.index(next.size() - 1) >= model.stateCount()) {
                throw new ModelException(
                        "the tabular model has " + model.stateCount() + " states, but a transition from "
                                + Text.show(state(state)) + " leads to the index " + next.index(next.size() - 1));
            }
            double reward = model.expectedReward(state, action)
                    .orElseGet(() -> expectedReward(
                            problem,
                            state(state),
                            actions.get(action),
                            next.size(),
                            entry -> state(next.index(entry)),
                            next::probability));
            return new Step(reward, next);
        }
    }

    /** A list of the non-terminal states and a transition function. One further index stands for all terminal states. */
    final class Listed<S, A> implements IndexedMdp<S, A> {
        private final Pomdp<S, A, ?> problem;
        private final List<S> states;
        private final Map<S, Integer> indices = new HashMap<>();
        private final List<A> actions;
        private final ValueIteration.Transitions<S, A> transitions;

        Listed(Pomdp<S, A, ?> problem, List<S> listed, List<A> actions, ValueIteration.Transitions<S, A> transitions) {
            this.problem = problem;
            this.actions = actions;
            this.transitions = transitions;
            states = listed.stream().distinct().toList();
            states.forEach(state -> indices.put(state, indices.size()));
        }

        @Override
        public int stateCount() {
            return states.size() + 1;
        }

        @Override
        public boolean isTerminal(int state) {
            return state == states.size() || problem.isTerminal(states.get(state));
        }

        @Override
        public S state(int index) {
            return states.get(index);
        }

        @Override
        public int indexOf(S state) {
            Integer index = indices.get(state);
            if (index == null) {
                throw new ModelException("value iteration was not given the state " + Text.show(state));
            }
            return index;
        }

        @Override
        public List<A> actions() {
            return actions;
        }

        @Override
        public Step step(int state, int action) {
            Belief<S> next = transitions.from(state(state), actions.get(action));
            int[] successors = new int[next.size()];
            double[] probabilities = new double[successors.length];
            Arrays.setAll(probabilities, next::weight);
            Arrays.setAll(
                    successors,
                    i -> probabilities[i] == 0 || problem.isTerminal(next.state(i))
                            ? states.size()
                            : indexOf(next.state(i)));
            return new Step(
                    expectedReward(problem, state(state), actions.get(action), next.size(), next::state, next::weight),
                    SparseDistribution.of(successors, probabilities));
        }
    }
}
