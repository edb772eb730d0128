package org.irpft.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.irpft.api.internal.Text;
import org.irpft.api.internal.ValueKey;
import org.jspecify.annotations.Nullable;

/**
 * Computes the optimal values of the fully observed problem:
 *
 * <pre>
 * Q(s, a) = Σ T(s′ | s, a) · [R(s, a, s′) + γ·V(s′)]
 * V(s)    = max of Q(s, a) over the actions that are legal when the state is known to be s
 * </pre>
 *
 * <p>A terminal state has the value 0. With γ &lt; 1 the error is at most 10⁻¹⁰ times the scale of the values, or
 * 2·10⁻¹⁵ / (1 − γ) times that scale if this is larger. With γ = 1 the iteration runs until only rounding is left, and throws a
 * {@link ModelException} if a value is infinite.
 *
 * <p>The values are computed by {@link #prepare} or on first use, so a problem's constructor may create this object. Threads may
 * share it.
 */
public final class ValueIteration<S, A> implements StateValues<S, A> {
    /** The transition probabilities of a problem that has no {@link TabularModel}. */
    @FunctionalInterface
    public interface Transitions<S, A> {
        /** Returns the distribution of the next state. */
        Belief<S> from(S state, A action);
    }

    private final Pomdp<S, A, ?> problem;
    private final Supplier<IndexedMdp<S, A>> model;
    private final Optional<A> repeatedAction;
    private volatile @Nullable Solution solution;

    /**
     * Creates the values of a problem that has no tabular model.
     *
     * @param problem gives the rewards, the discount, the legal actions and the terminal states
     * @param states lists every non-terminal state; states need {@code equals} and {@code hashCode}
     */
    public ValueIteration(
            Pomdp<S, A, ?> problem, Supplier<List<S>> states, List<A> actions, Transitions<S, A> transitions) {
        List<A> copy = List.copyOf(actions);
        this.problem = problem;
        model = () -> new IndexedMdp.Listed<>(problem, states.get(), copy, transitions);
        repeatedAction = Optional.empty();
    }

    private ValueIteration(Pomdp<S, A, ?> problem, Supplier<IndexedMdp<S, A>> model, Optional<A> repeatedAction) {
        this.problem = problem;
        this.model = model;
        this.repeatedAction = repeatedAction;
    }

    /**
     * Returns the values of a problem that has a {@link Pomdp#tabularModel}. Keep the result in a field, so that the values
     * are computed only once.
     *
     * @since 0.3.0
     */
    public static <S, A> ValueIteration<S, A> of(Pomdp<S, A, ?> problem) {
        return new ValueIteration<>(problem, () -> tablesOf(problem), Optional.empty());
    }

    private static <S, A> IndexedMdp<S, A> tablesOf(Pomdp<S, A, ?> problem) {
        TabularModel<S, A, ?> tables = problem.tabularModel()
                .orElseThrow(() -> new MissingCapabilityException(
                        "ValueIteration.of", "a tabular model", "implement Pomdp.tabularModel()"));
        return new IndexedMdp.Tabular<>(problem, tables, tables.actions());
    }

    /**
     * Returns the values of the blind policy that takes this action at every step, whether or not the action is legal. If the
     * action is always legal, the mean of these values over a belief is a lower bound on the belief's optimal value. The result
     * knows no other action.
     *
     * @since 0.3.0
     */
    public StateValues<S, A> repeating(A action) {
        return new ValueIteration<>(problem, model, Optional.of(action));
    }

    @Override
    public void prepare(DoubleConsumer progress) {
        solve(progress);
    }

    @Override
    public double value(S state) {
        ValueTable<S, A> table = solved().table;
        return table.value(table.indexOf(state));
    }

    /** Returns Q(s, a). For an action that is illegal in the state, this is the value of taking the action nevertheless. */
    @Override
    public double actionValue(S state, A action) {
        Solution solved = solved();
        return solved.table.actionValue(solved.table.indexOf(state), solved.columnOf(action));
    }

    @Override
    public void meanActionValues(Belief<S> belief, List<A> wanted, double[] into) {
        Solution solved = solved();
        int[] columns = solved.columnsOf(wanted);
        Arrays.fill(into, 0, columns.length, 0);
        for (int i = 0; i < belief.size(); i++) {
            double weight = belief.weight(i);
            if (weight > 0) {
                int state = solved.table.indexOf(belief.state(i));
                for (int a = 0; a < columns.length; a++) {
                    into[a] += weight * solved.table.actionValue(state, columns[a]);
                }
            }
        }
    }

    private Solution solved() {
        Solution known = solution;
        return known != null ? known : solve(fraction -> {});
    }

    private synchronized Solution solve(DoubleConsumer progress) {
        Solution known = solution;
        if (known == null) {
            known = new Solution(model.get(), progress);
            solution = known;
        }
        return known;
    }

    /** The table of values, and the column that each action has in the table. */
    private final class Solution {
        final ValueTable<S, A> table;
        private final List<A> actions;
        private final int[] allColumns;
        private final Map<ValueKey, Integer> columns = new HashMap<>();

        Solution(IndexedMdp<S, A> mdp, DoubleConsumer progress) {
            int[] included = IntStream.range(0, mdp.actions().size())
                    .filter(a -> repeatedAction.isEmpty()
                            || Objects.deepEquals(
                                    repeatedAction.get(), mdp.actions().get(a)))
                    .toArray();
            if (included.length == 0) {
                throw new ModelException("value iteration was not given "
                        + repeatedAction
                                .map(action -> "the action " + Text.show(action))
                                .orElse("any action"));
            }
            actions = repeatedAction.isEmpty()
                    ? mdp.actions()
                    : Arrays.stream(included).mapToObj(mdp.actions()::get).toList();
            allColumns = IntStream.range(0, actions.size()).toArray();
            Arrays.stream(allColumns).forEach(column -> columns.putIfAbsent(new ValueKey(actions.get(column)), column));
            table = new ValueTable<>(mdp, problem.discount(), included, this::allowedIn, progress);
        }

        /**
         * Returns which columns are legal in a state. A list of states may include states that cannot occur and allow no action.
         * All actions count there; a planner that does reach such a state reports the error.
         */
        private IntPredicate allowedIn(S state) {
            ActionSpace<S, A> space = problem.actions();
            if (repeatedAction.isPresent() || (space instanceof FiniteActions<S, A> finite && !finite.varies())) {
                return column -> true;
            }
            Belief<S> known = Belief.certain(state);
            Optional<List<A>> listed = space instanceof FiniteActions<S, A> finite
                    ? Optional.of(finite.actionsAt().apply(known))
                    : space.list(known);
            boolean[] legal = new boolean[actions.size()];
            boolean any = false;
            for (int column = 0; column < legal.length; column++) {
                A action = actions.get(column);
                legal[column] = listed.isPresent() ? indexIn(listed.get(), action) >= 0 : space.allows(known, action);
                any |= legal[column];
            }
            return any ? column -> legal[column] : column -> true;
        }

        int[] columnsOf(List<A> wanted) {
            return wanted.equals(actions)
                    ? allColumns
                    : wanted.stream().mapToInt(this::columnOf).toArray();
        }

        int columnOf(A action) {
            Integer hashed = columns.get(new ValueKey(action));
            // An action whose hashCode does not match its equals is still found.
            int column = hashed != null ? hashed : indexIn(actions, action);
            if (column < 0) {
                throw new ModelException("value iteration was not given the action " + Text.show(action));
            }
            return column;
        }

        private int indexIn(List<A> list, A action) {
            for (int index = 0; index < list.size(); index++) {
                if (Objects.deepEquals(list.get(index), action)) {
                    return index;
                }
            }
            return -1;
        }
    }
}
