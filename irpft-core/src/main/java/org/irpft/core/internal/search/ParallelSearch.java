package org.irpft.core.internal.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Health;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.core.parts.ActionStats;
import org.irpft.core.parts.Choice;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Budget;
import org.irpft.core.toolkit.TreeView;

/**
 * Root parallelisation: each thread grows its own tree, and the roots' statistics are pooled at the end. The trees
 * share only the actions that their roots try. With a budget of simulations or updates, the decision therefore does not
 * depend on timing.
 */
public final class ParallelSearch<S, A> implements Planner<S, A>, TreeView.Source {
    /** An action's statistics over all trees. */
    private record Pooled<A>(A action, double value, long visits, double variance) implements ActionStats<A> {
        Pooled<A> plus(Pooled<A> other) {
            double share = (double) other.visits / (double) (visits + other.visits);
            double gap = other.value - value;
            return new Pooled<>(
                    action,
                    value + share * gap,
                    visits + other.visits,
                    (1 - share) * variance + share * other.variance + share * (1 - share) * gap * gap);
        }
    }

    private final List<Search<S, A, ?>> trees;
    private final Budget budget;
    private final Choice choice;
    private final Pomdp<S, A, ?> problem;

    public ParallelSearch(List<Search<S, A, ?>> trees, Budget budget, Choice choice, Pomdp<S, A, ?> problem) {
        this.trees = trees;
        this.budget = budget;
        this.choice = choice;
        this.problem = problem;
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        List<Budget.Meter> meters = budget.start(deadline, trees.size());
        long seed = random.nextLong();
        AtomicBoolean stop = new AtomicBoolean(Thread.currentThread().isInterrupted());
        List<Decision<A>> parts = WorkerPool.run(trees.size(), stop, index -> {
            Budget.Meter meter = meters.get(index);
            return trees.get(index)
                    .plan(
                            belief,
                            (simulations, updates) -> meter.isSpent(simulations, updates) || stop.get(),
                            Streams.of(seed, index),
                            Streams.of(seed));
        });
        Map<ValueKey, Pooled<A>> pool = new LinkedHashMap<>();
        trees.forEach(tree -> tree.root()
                .actions
                .forEach(node -> pool.merge(
                        new ValueKey(node.action),
                        new Pooled<>(node.action, node.value, node.visits, node.variance()),
                        Pooled::plus)));
        List<Pooled<A>> actions = List.copyOf(pool.values());
        double share = Beliefs.liveShare(belief, problem);
        return Decision.of(actions.get(Model.index("Choice.choose", choice.choose(actions), actions))
                        .action())
                .withValues(actions.stream()
                        .map(each -> new Decision.ActionValue<>(each.action(), share * each.value(), each.visits()))
                        .toList())
                .withEffort(
                        parts.stream().mapToLong(Decision::simulations).sum(),
                        parts.stream().mapToLong(Decision::beliefUpdates).sum())
                .withReuse(
                        parts.stream().mapToLong(Decision::reusedSimulations).sum(),
                        parts.stream()
                                .flatMap(part -> part.reusedWeights().stream())
                                .toList())
                .withHealth(parts.stream().map(Decision::health).reduce(Health.UNKNOWN, Health::plus));
    }

    @Override
    public void advance(A action) {
        trees.forEach(tree -> tree.advance(action));
    }

    @Override
    public void prepare(SetUp setUp) {
        trees.forEach(tree -> tree.prepare(setUp));
    }

    @Override
    public List<String> warnings() {
        return trees.stream()
                .flatMap(tree -> tree.warnings().stream())
                .distinct()
                .toList();
    }

    /** An action has the children of all the trees under it. */
    @Override
    public List<TreeView> tree(int nodes) {
        Map<String, TreeView> actions = new LinkedHashMap<>();
        trees.forEach(tree -> tree.tree(Math.max(1, nodes / trees.size()))
                .forEach(view -> actions.merge(view.label(), view, ParallelSearch::joined)));
        return List.copyOf(actions.values());
    }

    private static TreeView joined(TreeView first, TreeView second) {
        long visits = first.visits() + second.visits();
        return new TreeView(
                first.label(),
                visits,
                first.value() + (second.value() - first.value()) * (double) second.visits() / (double) visits,
                null,
                false,
                null,
                Stream.concat(first.children().stream(), second.children().stream())
                        .toList(),
                first.omitted() + second.omitted());
    }
}
