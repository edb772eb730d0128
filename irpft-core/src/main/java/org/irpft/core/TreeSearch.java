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
 * Builds the tree-search planners. Each {@link #build} gives a new planner, for one episode.
 *
 * <p>A search ends at the first limit it reaches: simulations, updates, its time limit, or the deadline it is given. With none of
 * them it makes 1000 simulations. A setting that the chosen algorithm does not have throws {@link IllegalStateException}. Parts are given as suppliers, so that each planner has its own.
 */
public final class TreeSearch<S, A, O> {

    private static final double IPFT_INFORMATION_GAIN = 60;

    private final Objective<S, A, O> objective;
    private Algorithm<S, A> algorithm;
    /** What equal observations turn it into; null for a search that cannot merge them. */
    private @Nullable Function<Boolean, Algorithm<S, A>> merging;

    /** Empty for a search that has no particles, and null for one that reuses nothing. */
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

    /** The particle filter tree with double progressive widening. */
    public static <S, A, O> TreeSearch<S, A, O> pftDpw(Objective<S, A, O> objective) {
        Function<Boolean, Algorithm<S, A>> merging = merges -> (particles, leaf, backup) ->
                merges ? new MergingWalk<>(objective, particles) : BeliefWalk.plain(objective, particles);
        TreeSearch<S, A, O> search = new TreeSearch<>(objective, merging.apply(false));
        search.merging = merging;
        return search;
    }

    /** PFT-DPW that reuses subtrees of earlier steps. It needs a transition density. */
    public static <S, A, O> TreeSearch<S, A, O> irPft(Objective<S, A, O> objective) {
        ReuseSettings<S, A> reuse = new ReuseSettings<>();
        TreeSearch<S, A, O> search = new TreeSearch<>(
                objective, (particles, leaf, backup) -> new SubtreeReuse<>(objective, particles, leaf, backup, reuse));
        search.reuse = reuse;
        return search;
    }

    /**
     * The information particle filter tree, which makes a belief afresh at every visit. If the objective has no
     * information gain, it plans with a weight of 60.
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

    /** POMCPOW, which plans on the state reward alone. */
    public static <S, A, O> TreeSearch<S, A, O> pomcpow(Objective<S, A, O> objective) {
        TreeSearch<S, A, O> search =
                new TreeSearch<>(objective, (particles, leaf, backup) -> new StateWalk<>(objective.problem()));
        search.particles = OptionalInt.empty();
        return search;
    }

    /** The particles of each belief in the tree; by default 20. POMCPOW has none. */
    public TreeSearch<S, A, O> particles(int count) {
        requireBeliefs("number of particles");
        particles = OptionalInt.of(Require.between("particles", count, 1, Limits.PARTICLES));
        return this;
    }

    /** No simulation of a decision starts after this many belief updates. POMCPOW makes none. */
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

    /** The most simulations for one decision, inherited ones included. */
    public TreeSearch<S, A, O> simulations(int count) {
        budget = budget.withSimulations(count);
        return this;
    }

    /** The most time for one decision. */
    public TreeSearch<S, A, O> timeLimit(Duration limit) {
        budget = budget.withTime(limit);
        return this;
    }

    /** The clock of {@link #timeLimit}, in nanoseconds; by default the system's. */
    public TreeSearch<S, A, O> clock(LongSupplier nanos) {
        budget = budget.withClock(nanos);
        return this;
    }

    /**
     * How many threads make one decision; by default 1. Each grows a tree with parts of its own and a share of the simulations
     * and updates, and their roots are pooled. An f_D given to {@link #distance} is shared by them.
     */
    public TreeSearch<S, A, O> threads(int count) {
        threads = Require.between("threads", count, 1, Limits.THREADS);
        return this;
    }

    /** How many steps ahead to look, rollouts included; by default 10. */
    public TreeSearch<S, A, O> depth(int steps) {
        Require.between("depth", steps, 1, Limits.DEPTH);
        return depth(step -> steps);
    }

    /** A depth for each step of the episode, counted from 0: for example, the steps that remain. */
    public TreeSearch<S, A, O> depth(IntUnaryOperator schedule) {
        depth = requireNonNull(schedule, "schedule");
        return this;
    }

    /**
     * Whether the depth is cut to the steps that remain of the episode; by default it is not.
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

    /** c, the selection's scale of exploration; by default 30. It should be of the size of the returns' spread. */
    public TreeSearch<S, A, O> exploration(double constant) {
        exploration = Require.notNegative("exploration", constant);
        return this;
    }

    /**
     * Adds an action while a node has at most k·N^α. By default each action of a finite set is tried once first, and
     * sampled actions have k = 3 and α = 0.25.
     */
    public TreeSearch<S, A, O> actionWidening(double k, double alpha) {
        Supplier<Widening> rule = widening(k, alpha);
        actionWidening = () -> Optional.of(rule.get());
        return this;
    }

    /** Adds a child while an action has at most k·N^α; by default k = 2 and α = 0.4. */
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
     * PFT-DPW: whether equal observations share a child, which is entered as often as they are drawn; by default they do not.
     * Each child then rests on one draw of its particles, so use more of them.
     */
    public TreeSearch<S, A, O> mergeObservations(boolean merge) {
        if (merging == null) {
            throw new IllegalStateException("only PFT-DPW can merge observations");
        }
        algorithm = merging.apply(merge);
        return this;
    }

    /** By default {@link Selection#ucb}. */
    public TreeSearch<S, A, O> selection(Supplier<Selection> rule) {
        selection = requireNonNull(rule, "selection");
        return this;
    }

    /** By default {@link Proposal#sample}. */
    public TreeSearch<S, A, O> proposal(Supplier<Proposal<S, A>> source) {
        proposal = requireNonNull(source, "proposal");
        return this;
    }

    /** By default {@link Backup#mean}. */
    public TreeSearch<S, A, O> backup(Supplier<Backup> rule) {
        backup = requireNonNull(rule, "backup");
        return this;
    }

    /** Any final choice. */
    public TreeSearch<S, A, O> choice(Supplier<Choice> rule) {
        choice = requireNonNull(rule, "choice");
        return this;
    }

    /** A preset final choice; by default {@link FinalChoice#BEST_VALUE}. */
    public TreeSearch<S, A, O> choose(FinalChoice rule) {
        return choice(requireNonNull(rule, "rule") == FinalChoice.BEST_VALUE ? Choice::bestValue : Choice::mostVisited);
    }

    /** Any leaf value. */
    public TreeSearch<S, A, O> leafFrom(Supplier<Leaf<S, A>> value) {
        leaf = requireNonNull(value, "leaf");
        return this;
    }

    /** A preset leaf value; by default {@link LeafValue#ROLLOUT}. */
    public TreeSearch<S, A, O> leaf(LeafValue value) {
        return leafFrom(preset(requireNonNull(value, "leaf")));
    }

    private Supplier<Leaf<S, A>> preset(LeafValue value) {
        return () -> Leaves.of(value).create(memory, objective);
    }

    /** Under {@link LeafValue#MEMORY}: a cell's width, as a share of a typical step's length; by default 0.5. */
    public TreeSearch<S, A, O> memoryResolution(double share) {
        memory = new Leaves.Keys(
                Require.positive("memoryResolution", share), memory.cells(), memory.keep(), memory.key());
        return this;
    }

    /** Under {@link LeafValue#MEMORY}: the most cells kept; by default 20,000. */
    public TreeSearch<S, A, O> memoryCells(int cells) {
        memory = new Leaves.Keys(
                memory.resolution(), Require.atLeast("memoryCells", cells, 1), memory.keep(), memory.key());
        return this;
    }

    /** Under {@link LeafValue#MEMORY}: whether it lasts through the episode, as by default, or is emptied at each step. */
    public TreeSearch<S, A, O> keepMemoryBetweenSteps(boolean keep) {
        memory = new Leaves.Keys(
                memory.resolution(), memory.cells(), keep ? Leaves.Keep.EPISODE : Leaves.Keep.STEP, memory.key());
        return this;
    }

    /** IR-PFT: n_min, the visits that a candidate must exceed; by default 10. */
    public TreeSearch<S, A, O> minVisits(int visits) {
        reuse().minVisits = Require.atLeast("minVisits", visits, 0);
        return this;
    }

    /** IR-PFT: for how many steps a candidate waits to be grafted; by default 1. */
    public TreeSearch<S, A, O> poolSteps(int steps) {
        reuse().poolSteps = Require.atLeast("poolSteps", steps, 1);
        return this;
    }

    /** IR-PFT: by default {@link Likelihood#ORDERED}. */
    public TreeSearch<S, A, O> likelihood(Likelihood kind) {
        reuse().likelihood = requireNonNull(kind, "likelihood");
        return this;
    }

    /** IR-PFT: refuses a candidate whose likelihood from the root is less than this share of that from its source; by default 0. */
    public TreeSearch<S, A, O> minLikelihoodRatio(double ratio) {
        reuse().minLikelihoodRatio = Require.notNegative("minLikelihoodRatio", ratio);
        return this;
    }

    /** IR-PFT: whether weights are divided by their sum, as by default. False gives the paper's equation. */
    public TreeSearch<S, A, O> normalise(boolean selfNormalise) {
        reuse().normalise = selfNormalise;
        return this;
    }

    /** IR-PFT: whether an action's first child is never a graft, as by default. False gives the paper's Algorithm 3. */
    public TreeSearch<S, A, O> freshFirst(boolean fresh) {
        reuse().freshFirst = fresh;
        return this;
    }

    /**
     * IR-PFT: whether selection counts a root action's trajectories by their weight. By default it counts them all, as
     * in the paper, so that a graft of no weight makes a barely tried action look well known.
     */
    public TreeSearch<S, A, O> effectiveVisits(boolean byWeight) {
        reuse().effectiveVisits = byWeight;
        return this;
    }

    /** IR-PFT: f_D. By default it is between means, or by likelihood where states have no coordinates. */
    public TreeSearch<S, A, O> distance(CandidateDistance<S, A> function) {
        requireNonNull(function, "distance");
        return distanceFrom(() -> function);
    }

    /** IR-PFT: an f_D that keeps state, and so is made anew for each planner. */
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
     * A new planner.
     *
     * @throws MissingCapabilityException if the problem lacks what the algorithm or its leaf value needs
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
