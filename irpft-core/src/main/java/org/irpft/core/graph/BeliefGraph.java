package org.irpft.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.SetUp;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.graph.GraphSearch;
import org.irpft.core.internal.graph.GraphSettings;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.Selection;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * A planner that aggregates similar beliefs into one node, called a cell, as a transposition table does. Each belief
 * update then serves every path to its cell, every later step and, through {@link Knowledge}, every later episode.
 * Aggregation biases the values, and more so the wider the cells are. An instance is not thread-safe.
 */
public final class BeliefGraph<S, A> implements Planner<S, A>, TreeView.Source, GraphView.Source {
    private final GraphSearch<S, A> search;
    private final boolean choosesByDefaultRule;
    private @Nullable A latestAction;

    private BeliefGraph(GraphSearch<S, A> search, boolean choosesByDefaultRule) {
        this.search = search;
        this.choosesByDefaultRule = choosesByDefaultRule;
    }

    /** Returns a builder of a planner for this objective. Every setting has a default. */
    public static <S, A> Builder<S, A> builder(Objective<S, A, ?> objective) {
        return new Builder<>(requireNonNull(objective, "objective"));
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        Decision<A> decision = search.plan(belief, deadline, random);
        latestAction = decision.action();
        return decision;
    }

    @Override
    public void prepare(SetUp setUp) {
        search.prepare(setUp);
    }

    @Override
    public List<String> warnings() {
        return search.warnings();
    }

    @Override
    public void advance(A action) {
        search.advance();
    }

    /** Begins another episode, and keeps the graph that has been learned so far. */
    public void restart() {
        search.restart();
    }

    /**
     * Returns the whole graph, including any knowledge that the planner started from.
     *
     * @throws IllegalArgumentException if an action is neither one of the discrete actions at the start nor made of records, enums, numbers,
     *     text, lists and arrays
     */
    public Knowledge knowledge() {
        return new Knowledge(search.store());
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return search.copier(Math.max(1, nodes)).tree();
    }

    @Override
    public Optional<String> explainChoice() {
        return Optional.of(
                choosesByDefaultRule
                        ? search.copier(1).explainChoice(requireNonNull(latestAction))
                        : "The action was chosen by the rule that is set as the planner's choice.");
    }

    @Override
    public GraphView graph(int cells) {
        return search.copier(Math.max(1, cells)).graph(search.size(), requireNonNull(latestAction));
    }

    /** The settings of a belief graph. Parts are given as suppliers, so that each planner gets its own instances. */
    public static final class Builder<S, A> {
        private final Objective<S, A, ?> objective;
        private final GraphSettings<S, A> settings = new GraphSettings<>();

        private Builder(Objective<S, A, ?> objective) {
            this.objective = objective;
        }

        /** Sets the limits of one decision. A trial counts as a simulation. The default is 1000 trials. */
        public Builder<S, A> budget(Budget limits) {
            settings.budget = requireNonNull(limits, "budget");
            return this;
        }

        /** Limits a decision by its belief updates: no further trial starts once this many have been made. */
        public Builder<S, A> updates(int count) {
            return budget(settings.budget.withUpdates(count));
        }

        /** Sets the number of particles in each belief of the search. The default is 20. */
        public Builder<S, A> particles(int count) {
            settings.particles = Require.between("particles", count, 1, Limits.PARTICLES);
            return this;
        }

        /** Sets the most steps of a trial. The default is 12. This is not a horizon: values propagate through the whole graph. */
        public Builder<S, A> depth(int steps) {
            settings.depth = Require.between("depth", steps, 1, Limits.DEPTH);
            return this;
        }

        /** Sets whether values stop at the objective's last step. Each step then has its own cells. With a discount of 1, the horizon is always finite. */
        public Builder<S, A> finiteHorizon(boolean ends) {
            settings.finiteHorizon = ends;
            return this;
        }

        /** Sets the most cells to keep. Beyond that number, the least recently used cells are dropped. The default is 30,000. */
        public Builder<S, A> cells(int most) {
            settings.cells = Require.atLeast("cells", most, 1);
            return this;
        }

        /** Sets whether the graph is kept from one step to the next. The default is true. */
        public Builder<S, A> keepBetweenSteps(boolean keep) {
            settings.keep = keep;
            return this;
        }

        /** Sets the rule that assigns beliefs to cells. The default is {@link BeliefKey#moments}. */
        public Builder<S, A> key(Supplier<BeliefKey<S>> cells) {
            settings.key = requireNonNull(cells, "key");
            return this;
        }

        /** Sets how a trial selects actions. The default is {@link Selection#ucb}. The exploration constant is the standard deviation of the returns at the node. */
        public Builder<S, A> selection(Supplier<Selection> rule) {
            settings.selection = requireNonNull(rule, "selection");
            return this;
        }

        /** Sets where new actions come from. The default is {@link Proposal#sample}. */
        public Builder<S, A> proposal(Supplier<Proposal<S, A>> source) {
            settings.proposal = requireNonNull(source, "proposal");
            return this;
        }

        /** Sets the value of a new cell, at which the trial then ends. By default a new cell's value is r̄ / (1 − γ), where r̄ is the trial's recent mean reward. */
        public Builder<S, A> leaf(Supplier<Leaf<S, A>> value) {
            settings.leaf = requireNonNull(value, "leaf");
            return this;
        }

        /** Sets how a cell's value follows from its actions' Q. The default is the largest Q, after each Q is shrunk toward the cell's mean. */
        public Builder<S, A> backup(Supplier<Backup> rule) {
            settings.backup = requireNonNull(rule, "backup");
            return this;
        }

        /** Sets how the action is chosen at the root. The default takes the highest lower bound Q − σ / √n. If the problem has a deterministic rollout policy, the default takes the policy's action unless another leads it by two standard errors. */
        public Builder<S, A> choice(Supplier<Choice> rule) {
            settings.choice = requireNonNull(rule, "choice");
            return this;
        }

        /** Sets the knowledge that the planner starts from. Planning does not change the given object. */
        public Builder<S, A> knowledge(Knowledge learnt) {
            settings.knowledge = learnt.graph;
            return this;
        }

        /**
         * Returns a new planner.
         *
         * @throws IllegalArgumentException if the knowledge is for another problem, reward, key or horizon
         */
        public BeliefGraph<S, A> build() {
            return new BeliefGraph<>(new GraphSearch<>(objective, settings), settings.choice == null);
        }
    }
}
