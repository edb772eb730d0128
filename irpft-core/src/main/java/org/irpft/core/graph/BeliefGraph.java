package org.irpft.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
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

/**
 * A planner in which like beliefs share a node, so that each belief update serves every path, every later step and, as
 * {@link Knowledge}, every later episode. The price is a bias of a cell's width. It serves one thread.
 */
public final class BeliefGraph<S, A> implements Planner<S, A>, TreeView.Source, GraphView.Source {
    /** A cell in a tree's view has about this many actions and outcomes under it. */
    private static final int NODES_PER_CELL = 25;

    private final GraphSearch<S, A> search;

    private BeliefGraph(GraphSearch<S, A> search) {
        this.search = search;
    }

    /** Starts a planner. It needs no setting but a budget. */
    public static <S, A> Builder<S, A> builder(Objective<S, A, ?> objective) {
        return new Builder<>(requireNonNull(objective, "objective"));
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        return search.plan(belief, deadline, random);
    }

    @Override
    public void advance(A action) {
        search.advance();
    }

    /** Begins another episode, with all that it has learnt. */
    public void restart() {
        search.restart();
    }

    /**
     * All that it knows, with what it was built on.
     *
     * @throws IllegalArgumentException if an action is neither listed at the start nor made of records, enums, numbers,
     *     text, lists and arrays
     */
    public Knowledge knowledge() {
        return new Knowledge(search.store());
    }

    @Override
    public List<TreeView> tree(int nodes) {
        return search.copier(1 + nodes / NODES_PER_CELL).tree();
    }

    @Override
    public GraphView graph(int cells) {
        return search.copier(cells).graph(search.size());
    }

    /** The settings of a belief graph. Parts are given as suppliers, so that each planner has its own. */
    public static final class Builder<S, A> {
        private final Objective<S, A, ?> objective;
        private final GraphSettings<S, A> settings = new GraphSettings<>();

        private Builder(Objective<S, A, ?> objective) {
            this.objective = objective;
        }

        /** The limits of one decision, in which a trial counts as a simulation; by default 1000 trials. */
        public Builder<S, A> budget(Budget limits) {
            settings.budget = requireNonNull(limits, "budget");
            return this;
        }

        /** No trial of a decision starts after this many belief updates. */
        public Builder<S, A> updates(int count) {
            return budget(settings.budget.withUpdates(count));
        }

        /** The particles of each belief; by default 20. */
        public Builder<S, A> particles(int count) {
            settings.particles = Require.between("particles", count, 1, Limits.PARTICLES);
            return this;
        }

        /** The most steps of a trial; by default 12. It is no horizon, for values reach as far as the graph does. */
        public Builder<S, A> depth(int steps) {
            settings.depth = Require.between("depth", steps, 1, Limits.DEPTH);
            return this;
        }

        /** Whether values end with the objective's steps, so that each step has its own cells. Under a discount of 1 they always do. */
        public Builder<S, A> finiteHorizon(boolean ends) {
            settings.finiteHorizon = ends;
            return this;
        }

        /** Beyond this many cells, the least recently used are dropped; by default 30,000. */
        public Builder<S, A> cells(int most) {
            settings.cells = Require.atLeast("cells", most, 1);
            return this;
        }

        /** Whether the graph lasts from step to step, as by default. */
        public Builder<S, A> keepBetweenSteps(boolean keep) {
            settings.keep = keep;
            return this;
        }

        /** By default {@link BeliefKey#moments}. */
        public Builder<S, A> key(Supplier<BeliefKey<S>> cells) {
            settings.key = requireNonNull(cells, "key");
            return this;
        }

        /** By default {@link Selection#ucb}. Its c is the deviation of the returns at the node. */
        public Builder<S, A> selection(Supplier<Selection> rule) {
            settings.selection = requireNonNull(rule, "selection");
            return this;
        }

        /** By default {@link Proposal#sample}. */
        public Builder<S, A> proposal(Supplier<Proposal<S, A>> source) {
            settings.proposal = requireNonNull(source, "proposal");
            return this;
        }

        /** Values a new cell, and ends the trial there. By default it is taken to go on earning what the trial lately did. */
        public Builder<S, A> leaf(Supplier<Leaf<S, A>> value) {
            settings.leaf = requireNonNull(value, "leaf");
            return this;
        }

        /** By default the largest Q after each is shrunk toward the node's mean. */
        public Builder<S, A> backup(Supplier<Backup> rule) {
            settings.backup = requireNonNull(rule, "backup");
            return this;
        }

        /** By default the action with the best lower bound. */
        public Builder<S, A> choice(Supplier<Choice> rule) {
            settings.choice = requireNonNull(rule, "choice");
            return this;
        }

        /** What it starts from. That stays as it is. */
        public Builder<S, A> knowledge(Knowledge learnt) {
            settings.knowledge = learnt.graph;
            return this;
        }

        /**
         * A new planner.
         *
         * @throws IllegalArgumentException if the knowledge is for another problem, reward, key or horizon
         */
        public BeliefGraph<S, A> build() {
            return new BeliefGraph<>(new GraphSearch<>(objective, settings));
        }
    }
}
