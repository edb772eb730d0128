package org.irpft.offline.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.irpft.api.Belief;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.TabularModel;

/** A problem that the solver can serve, and the translation of its beliefs and actions to indices. */
public final class ProblemTables<S, A> {
    private static final String USER = "the solver sarsop";

    private final Pomdp<S, A, ?> problem;
    private final TabularModel<S, A, ?> tables;

    private ProblemTables(Pomdp<S, A, ?> problem, TabularModel<S, A, ?> tables) {
        this.problem = problem;
        this.tables = tables;
    }

    /**
     * Checks that α-vectors can represent the value of an objective. The check is quick.
     *
     * @throws MissingCapabilityException if the problem lacks tables
     * @throws IllegalArgumentException if the value is not linear in the belief for each plan, or is not discounted
     */
    public static <S, A> ProblemTables<S, A> of(Objective<S, A, ?> objective) {
        Pomdp<S, A, ?> problem = objective.problem();
        TabularModel<S, A, ?> tables = problem.tabularModel()
                .orElseThrow(() -> new MissingCapabilityException(
                        USER, "a tabular model", "implement Pomdp.tabularModel(), or choose an online planner"));
        if (tables.observations().isEmpty()) {
            throw new MissingCapabilityException(
                    USER,
                    "a finite table of observations",
                    "list them in the TabularModel, or choose an online planner");
        }
        refuseIf(
                objective.entropyWeight() != 0 || objective.informationGain() != 0,
                "bounds the expected state reward only, and this reward has entropy terms;"
                        + " set reward.entropy-weight and reward.information-gain to 0");
        refuseIf(
                problem.beliefReward().isPresent(),
                "bounds the expected state reward only, and this problem has a belief reward");
        refuseIf(
                problem.discount() >= 1,
                "bounds the discounted return over an infinite horizon, and so needs a discount below 1; pomdp-file has the key discount for that");
        refuseIf(
                !allowsEveryAction(problem, tables),
                "needs every action to be legal at every belief, and this problem's actions depend on the belief;"
                        + " use ActionSpace.of, and give a forbidden action a large negative reward");
        return new ProblemTables<>(problem, tables);
    }

    private static void refuseIf(boolean condition, String reason) {
        if (condition) {
            throw new IllegalArgumentException(USER + " " + reason);
        }
    }

    /** An action space that gives all actions without reading the belief gives them at every belief. */
    private static <S, A> boolean allowsEveryAction(Pomdp<S, A, ?> problem, TabularModel<S, A, ?> tables) {
        WatchedBelief<S> belief =
                new WatchedBelief<>(tables.state(tables.initialBelief().index(0)));
        Optional<List<A>> listed = problem.actions().list(belief);
        return !belief.wasRead
                && listed.isPresent()
                && listed.get().size() == tables.actions().size();
    }

    private static final class WatchedBelief<S> implements Belief<S> {
        private final S state;
        private boolean wasRead;

        WatchedBelief(S state) {
            this.state = state;
        }

        @Override
        public int size() {
            wasRead = true;
            return 1;
        }

        @Override
        public S state(int index) {
            wasRead = true;
            return state;
        }

        @Override
        public double weight(int index) {
            wasRead = true;
            return 1;
        }
    }

    public Pomdp<S, A, ?> problem() {
        return problem;
    }

    public SparseModel compile() {
        return ModelCompiler.compile(problem, tables);
    }

    public A action(int index) {
        return tables.actions().get(index);
    }

    public String actionName(int index) {
        A action = action(index);
        return action.getClass().isArray() ? "action " + index : Objects.toString(action);
    }

    public String observationName(int index) {
        return tables.observations().orElseThrow().name(index);
    }

    /** Returns the weights of a belief's non-terminal states, with a part for each visible value. Repeated states are merged. */
    public List<SparseBelief> parts(Belief<S> belief, SparseModel model) {
        // A key has the state in its upper half and the entry in its lower half, so one sort of primitives orders the
        // entries.
        long[] keys = new long[belief.size()];
        int count = 0;
        for (int entry = 0; entry < keys.length; entry++) {
            if (belief.weight(entry) >= Double.MIN_NORMAL) {
                int state = tables.indexOf(belief.state(entry));
                if (!model.isTerminal(state)) {
                    keys[count++] = ((long) state << Integer.SIZE) | entry;
                }
            }
        }
        Arrays.sort(keys, 0, count);
        SparseBelief.Parts parts = new SparseBelief.Parts(model.hiddenCount);
        for (int k = 0; k < count; k++) {
            parts.add((int) (keys[k] >>> Integer.SIZE), belief.weight((int) keys[k]));
        }
        return parts.list();
    }
}
