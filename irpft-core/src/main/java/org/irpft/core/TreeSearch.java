package org.irpft.core;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.providers.Leaves;
import org.irpft.core.internal.reuse.ReuseSettings;
import org.irpft.core.internal.reuse.SubtreeReuse;
import org.irpft.core.internal.search.Algorithm;
import org.irpft.core.internal.search.BeliefWalk;
import org.irpft.core.internal.search.FreshWalk;
import org.irpft.core.internal.search.MergingWalk;
import org.irpft.core.internal.search.ParallelSearch;
import org.irpft.core.internal.search.Search;
import org.irpft.core.internal.search.StateWalk;
import org.irpft.core.internal.search.Walk;
import org.irpft.core.internal.tree.ActionSelection;
import org.irpft.core.internal.tree.TreeSettings;
import org.irpft.core.internal.tree.Widening;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.Selection;
import org.irpft.core.toolkit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree-search planners PFT-DPW, IR-PFT, IPFT and POMCPOW. Each call of {@link #build} gives a new planner,
 * for one episode. The search keeps beliefs of the kind that the objective's filter gives; see {@link
 * Objective#withFilter}.
 *
 * <p>A search ends at the first limit that it reaches: the simulations, the belief updates, its time limit, or the
 * deadline that it is given. If none is set, it makes 1000 simulations. A setting that the chosen algorithm does not
 * have throws an {@link IllegalStateException}. Parts are given as suppliers, so that each planner gets its own
 * instance.
 */
public final class TreeSearch<S, A, O> {

    private static final double IPFT_INFORMATION_GAIN = 60;

    private final Objective<S, A, O> objective;
    private Algorithm<S, A> algorithm;
    /** Gives the algorithm with or without merged observations; null for a search that cannot merge them. */
    private @Nullable Function<Boolean, Algorithm<S, A>> merging;

    /** Empty for a search that has no particles. */
    private OptionalInt particles = OptionalInt.of(20);

    private @Nullable ReuseSettings<S, A> reuse;

    private Budget budget = Budget.open();
    private IntUnaryOperator depth = step -> 10;
    private OptionalInt horizon = OptionalInt.empty();
    private double exploration = 30;
    private int threads = 1;
    private Supplier<Optional<Widening>> actionWidening = Optional::empty;
    private Supplier<Widening> observationWidening = () -> new Widening(2, 0.4);
    private Supplier<Selection> selection = Selection::ucb;
    private Supplier<Proposal<S, A>> proposal;
    private Supplier<Leaf<S, A>> leaf = preset(LeafValue.ROLLOUT);
    private Supplier<Backup> backup = Backup::mean;
    private Supplier<Choice> choice = Choice::bestValue;
    private Leaves.Keys memory = Leaves.Keys.DEFAULT;

    private TreeSearch(Objective<S, A, O> objective, Algorithm<S, A> algorithm) {
        this.objective = requireNonNull(objective, "objective");
        this.algorithm = algorithm;
        proposal = () -> Proposal.sample(objective.problem());
    }

    /** Starts PFT-DPW, the particle filter tree with double progressive widening. */
    public static <S, A, O> TreeSearch<S, A, O> pftDpw(Objective<S, A, O> objective) {
        Function<Boolean, Algorithm<S, A>> merging = merges -> (particles, leaf, backup) ->
                merges ? new MergingWalk<>(objective, particles) : BeliefWalk.plain(objective, particles);
        TreeSearch<S, A, O> search = new TreeSearch<>(objective, merging.apply(false));
        search.merging = merging;
        return search;
    }

    /**
     * Starts IR-PFT, which is PFT-DPW that reuses subtrees of earlier steps. It needs particles and a transition
     * density.
     */
    public static <S, A, O> TreeSearch<S, A, O> irPft(Objective<S, A, O> objective) {
        ReuseSettings<S, A> reuse = new ReuseSettings<>();
        TreeSearch<S, A, O> search = new TreeSearch<>(
                objective, (particles, leaf, backup) -> new SubtreeReuse<>(objective, particles, leaf, backup, reuse));
        search.reuse = reuse;
        return search;
    }

    /**
     * Starts IPFT, the information particle filter tree, which samples a new belief at every visit of a node. If the
     * objective has no information gain, the search uses the weight λ = 60 of the IPFT paper.
     *
     * @throws MissingCapabilityException if the objective has no entropy estimator
     */
    public static <S, A, O> TreeSearch<S, A, O> ipft(Objective<S, A, O> objective) {
        if (objective.newEstimator().isEmpty()) {
            throw new MissingCapabilityException(
                    "the planner ipft",
                    "an entropy estimator",
                    "set reward.estimator to kde or boers, or call Objective.withEstimator");
        }
        Objective<S, A, O> informed =
                objective.informationGain() == 0 ? objective.withInformationGain(IPFT_INFORMATION_GAIN) : objective;
        return new TreeSearch<>(informed, (particles, leaf, backup) -> new FreshWalk<>(informed, particles));
    }

    /** Starts POMCPOW, which plans on the state reward alone. */
    public static <S, A, O> TreeSearch<S, A, O> pomcpow(Objective<S, A, O> objective) {
        TreeSearch<S, A, O> search =
                new TreeSearch<>(objective, (particles, leaf, backup) -> new StateWalk<>(objective.problem()));
        search.particles = OptionalInt.empty();
        return search;
    }

    /**
     * Sets the number of particles in each belief of the tree. The default is 20. POMCPOW does not have this setting.
     */
    public TreeSearch<S, A, O> particles(int count) {
        requireBeliefs("number of particles");
        particles = OptionalInt.of(Require.between("particles", count, 1, Limits.PARTICLES));
        return this;
    }

    /**
     * Limits the belief updates of one decision. A simulation that has begun is finished. POMCPOW makes no belief
     * updates.
     */
    public TreeSearch<S, A, O> updates(int count) {
        requireBeliefs("belief updates");
        budget = budget.withUpdates(count);
        return this;
    }

    private void requireBeliefs(String setting) {
        if (particles.isEmpty()) {
            throw new IllegalStateException("POMCPOW has no " + setting);
        }
    }

    /** Limits the simulations of one decision, including those that are reused from earlier steps. */
    public TreeSearch<S, A, O> simulations(int count) {
        budget = budget.withSimulations(count);
        return this;
    }

    /** Limits the time of one decision. */
    public TreeSearch<S, A, O> timeLimit(Duration limit) {
        budget = budget.withTime(limit);
        return this;
    }

    /** Sets the clock that {@link #timeLimit} reads, in nanoseconds. The default is {@link System#nanoTime}. */
    public TreeSearch<S, A, O> clock(LongSupplier nanos) {
        budget = budget.withClock(nanos);
        return this;
    }

    /**
     * Sets the number of threads that make one decision. The default is 1. Each thread grows its own tree with an equal
     * part of the budget, and the statistics of the roots are then pooled. A function given to {@link #distance} is
     * shared by all threads.
     */
    public TreeSearch<S, A, O> threads(int count) {
        threads = Require.between("threads", count, 1, Limits.THREADS);
        return this;
    }

    /** Sets how many steps the search looks ahead, including rollouts. The default is 10. */
    public TreeSearch<S, A, O> depth(int steps) {
        Require.between("depth", steps, 1, Limits.DEPTH);
        return depth(step -> steps);
    }

    /** Sets the depth as a function of the episode's step, which is counted from 0. */
    public TreeSearch<S, A, O> depth(IntUnaryOperator schedule) {
        depth = requireNonNull(schedule, "schedule");
        return this;
    }

    /**
     * Sets whether the depth is limited to the remaining steps of the episode. By default it is not.
     *
     * @throws IllegalStateException if the objective does not say how many steps an episode has
     */
    public TreeSearch<S, A, O> finiteHorizon(boolean cut) {
        if (cut && objective.steps().isEmpty()) {
            throw new IllegalStateException(
                    "a finite horizon needs the length of an episode: call Objective.withSteps");
        }
        horizon = cut ? objective.steps() : OptionalInt.empty();
        return this;
    }

    /**
     * Sets the exploration constant c. The default is 30. It should be about as large as the standard deviation of the
     * returns.
     */
    public TreeSearch<S, A, O> exploration(double constant) {
        exploration = Require.notNegative("exploration", constant);
        return this;
    }

    /**
     * Sets progressive widening of actions: a node with N visits gets a new action while it has at most k·N^α actions.
     * By default, each discrete action is tried once before any is repeated, and continuous actions use k = 3 and α =
     * 0.25.
     */
    public TreeSearch<S, A, O> actionWidening(double k, double alpha) {
        Supplier<Widening> rule = widening(k, alpha);
        actionWidening = () -> Optional.of(rule.get());
        return this;
    }

    /**
     * Sets progressive widening of observations: an action with N visits gets a new child while it has at most k·N^α
     * children. The defaults are k = 2 and α = 0.4.
     */
    public TreeSearch<S, A, O> observationWidening(double k, double alpha) {
        observationWidening = widening(k, alpha);
        return this;
    }

    private static Supplier<Widening> widening(double k, double alpha) {
        Require.positive("k", k);
        Require.notNegative("alpha", alpha);
        return () -> new Widening(k, alpha);
    }

    /**
     * Sets whether equal observations share one child in PFT-DPW. By default they do not. A shared child is entered as
     * often as its observation is drawn. Its belief comes from a single update, so use more particles with this
     * setting.
     */
    public TreeSearch<S, A, O> mergeObservations(boolean merge) {
        if (merging == null) {
            throw new IllegalStateException("only PFT-DPW can merge observations");
        }
        algorithm = merging.apply(merge);
        return this;
    }

    /** Sets the rule that selects among the tried actions. The default is {@link Selection#ucb}. */
    public TreeSearch<S, A, O> selection(Supplier<Selection> rule) {
        selection = requireNonNull(rule, "selection");
        return this;
    }

    /** Sets the source of new actions. The default is {@link Proposal#sample}. */
    public TreeSearch<S, A, O> proposal(Supplier<Proposal<S, A>> source) {
        proposal = requireNonNull(source, "proposal");
        return this;
    }

    /** Sets how a node's value follows from the values of its actions. The default is {@link Backup#mean}. */
    public TreeSearch<S, A, O> backup(Supplier<Backup> rule) {
        backup = requireNonNull(rule, "backup");
        return this;
    }

    /** Sets the rule that chooses the action at the root when the search ends. */
    public TreeSearch<S, A, O> choice(Supplier<Choice> rule) {
        choice = requireNonNull(rule, "choice");
        return this;
    }

    /** Sets a built-in rule for the final choice. The default is {@link FinalChoice#BEST_VALUE}. */
    public TreeSearch<S, A, O> choose(FinalChoice rule) {
        return choice(requireNonNull(rule, "rule") == FinalChoice.BEST_VALUE ? Choice::bestValue : Choice::mostVisited);
    }

    /** Sets the estimate of a belief's value at a leaf of the tree. */
    public TreeSearch<S, A, O> leafFrom(Supplier<Leaf<S, A>> value) {
        leaf = requireNonNull(value, "leaf");
        return this;
    }

    /** Sets a built-in leaf value. The default is {@link LeafValue#ROLLOUT}. */
    public TreeSearch<S, A, O> leaf(LeafValue value) {
        return leafFrom(preset(requireNonNull(value, "leaf")));
    }

    private Supplier<Leaf<S, A>> preset(LeafValue value) {
        return () -> Leaves.of(value).create(memory, objective);
    }

    /**
     * Sets the width of a cell of {@link LeafValue#MEMORY}, as a fraction of a typical step's length. The default is
     * 0.5.
     */
    public TreeSearch<S, A, O> memoryResolution(double share) {
        memory = new Leaves.Keys(
                Require.positive("memoryResolution", share), memory.cells(), memory.keep(), memory.key());
        return this;
    }

    /** Sets the largest number of cells that {@link LeafValue#MEMORY} keeps. The default is 20,000. */
    public TreeSearch<S, A, O> memoryCells(int cells) {
        memory = new Leaves.Keys(
                memory.resolution(), Require.atLeast("memoryCells", cells, 1), memory.keep(), memory.key());
        return this;
    }

    /**
     * Sets whether {@link LeafValue#MEMORY} lasts through the episode, which is the default, or is emptied at each
     * step.
     */
    public TreeSearch<S, A, O> keepMemoryBetweenSteps(boolean keep) {
        memory = new Leaves.Keys(
                memory.resolution(), memory.cells(), keep ? Leaves.Keep.EPISODE : Leaves.Keep.STEP, memory.key());
        return this;
    }

    /** Sets IR-PFT's n_min: a subtree can be reused only if it has more visits than this. The default is 10. */
    public TreeSearch<S, A, O> minVisits(int visits) {
        reuse().minVisits = Require.atLeast("minVisits", visits, 0);
        return this;
    }

    /** Sets the number of steps for which IR-PFT keeps an unused subtree. The default is 1. */
    public TreeSearch<S, A, O> poolSteps(int steps) {
        reuse().poolSteps = Require.atLeast("poolSteps", steps, 1);
        return this;
    }

    /** Sets how IR-PFT propagates particles. The default is {@link Likelihood#ORDERED}. */
    public TreeSearch<S, A, O> likelihood(Likelihood kind) {
        reuse().likelihood = requireNonNull(kind, "likelihood");
        return this;
    }

    /**
     * Makes IR-PFT reject a subtree if its likelihood from the root, divided by its likelihood from its old parent, is
     * below this ratio. The default is 0.
     */
    public TreeSearch<S, A, O> minLikelihoodRatio(double ratio) {
        reuse().minLikelihoodRatio = Require.notNegative("minLikelihoodRatio", ratio);
        return this;
    }

    /**
     * Sets whether IR-PFT divides the importance weights by their sum, which is the default. False gives the paper's
     * equation.
     */
    public TreeSearch<S, A, O> normalise(boolean selfNormalise) {
        reuse().normalise = selfNormalise;
        return this;
    }

    /**
     * Sets whether an action's first child in IR-PFT is always newly simulated, which is the default. False gives the
     * paper's Algorithm 3.
     */
    public TreeSearch<S, A, O> freshFirst(boolean fresh) {
        reuse().freshFirst = fresh;
        return this;
    }

    /**
     * Sets whether IR-PFT's action selection scales reused visits by their importance weight. By default it counts them
     * in full, as the paper does. A reused subtree with a negligible weight then makes an action look well explored,
     * although the action has hardly been tried.
     */
    public TreeSearch<S, A, O> effectiveVisits(boolean byWeight) {
        reuse().effectiveVisits = byWeight;
        return this;
    }

    /**
     * Sets IR-PFT's f_D, which picks the subtree to reuse. The default is the distance between means, or the distance
     * by likelihood if states have no coordinates.
     */
    public TreeSearch<S, A, O> distance(CandidateDistance<S, A> function) {
        requireNonNull(function, "distance");
        return distanceFrom(() -> function);
    }

    /** Sets an f_D that keeps state, so that each planner needs its own instance. */
    public TreeSearch<S, A, O> distanceFrom(Supplier<CandidateDistance<S, A>> function) {
        reuse().distance = requireNonNull(function, "distance");
        return this;
    }

    private ReuseSettings<S, A> reuse() {
        if (reuse == null) {
            throw new IllegalStateException("only IR-PFT has settings of reuse");
        }
        return reuse;
    }

    /**
     * Returns a new planner.
     *
     * @throws MissingCapabilityException if the problem lacks something that the algorithm or its leaf value needs
     */
    public Planner<S, A> build() {
        return threads == 1
                ? tree()
                : new ParallelSearch<>(
                        Stream.<Search<S, A, ?>>generate(this::tree)
                                .limit(threads)
                                .toList(),
                        budget,
                        choice.get(),
                        objective.problem());
    }

    private Search<S, A, ?> tree() {
        Leaf<S, A> ownLeaf = leaf.get();
        Backup ownBackup = backup.get();
        Walk<S, A, ?> walk = algorithm.newWalk(particles.orElse(1), ownLeaf, ownBackup);
        ActionSelection<S, A> actions = new ActionSelection<>(
                objective.problem().actions(),
                proposal.get(),
                selection.get(),
                exploration,
                actionWidening.get().orElse(null),
                walk.beliefsVary());
        return new Search<>(
                new TreeSettings<>(
                        budget, depth, horizon, actions, observationWidening.get(), ownLeaf, ownBackup, choice.get()),
                walk);
    }
}
