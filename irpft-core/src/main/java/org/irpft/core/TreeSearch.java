package org.irpft.core;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.leaf.Leaves;
import org.irpft.core.internal.leaf.RolloutMemory;
import org.irpft.core.internal.reuse.SubtreeReuse;
import org.irpft.core.internal.search.BeliefSearch;
import org.irpft.core.internal.search.Pomcpow;
import org.irpft.core.internal.search.Reuse;
import org.irpft.core.internal.tree.ActionSelection;
import org.irpft.core.internal.tree.Budget;
import org.irpft.core.internal.tree.TreeSettings;
import org.irpft.core.internal.tree.Widening;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree-search planners. Each {@link #build} gives a new planner, for one episode.
 *
 * <p>A search ends at the first limit it reaches: simulations, its time limit, or the deadline it is given. With none of
 * them it makes 1000 simulations. A setting that the chosen algorithm does not have throws {@link IllegalStateException}.
 */
public final class TreeSearch<S, A, O> {
    private enum Algorithm {
        PFT_DPW,
        IR_PFT,
        IPFT,
        POMCPOW
    }

    private static final double IPFT_INFORMATION_GAIN = 60;

    private final Algorithm algorithm;
    private final Objective<S, A, O> objective;
    private int particles = 20;
    private OptionalInt simulations = OptionalInt.empty();
    private Optional<Duration> timeLimit = Optional.empty();
    private LongSupplier nanoClock = System::nanoTime;
    private IntUnaryOperator depth = step -> 10;
    private OptionalInt horizon = OptionalInt.empty();
    private double exploration = 30;
    private Supplier<Optional<Widening>> actionWidening = Optional::empty;
    private Supplier<Widening> observationWidening = () -> new Widening(2, 0.4);
    private FinalChoice choice = FinalChoice.BEST_VALUE;
    private LeafValue leaf = LeafValue.ROLLOUT;
    private double memoryResolution = RolloutMemory.Settings.DEFAULT.resolution();
    private int memoryCells = RolloutMemory.Settings.DEFAULT.cells();
    private boolean keepMemory = true;
    private int minVisits = SubtreeReuse.Settings.DEFAULT.minVisits();
    private int poolSteps = SubtreeReuse.Settings.DEFAULT.poolSteps();
    private Likelihood likelihood = SubtreeReuse.Settings.DEFAULT.likelihood();
    private double minLikelihoodRatio = SubtreeReuse.Settings.DEFAULT.minLikelihoodRatio();
    private boolean normalise = SubtreeReuse.Settings.DEFAULT.normalise();
    private boolean freshFirst = SubtreeReuse.Settings.DEFAULT.freshFirst();
    private boolean revisitByWeight = SubtreeReuse.Settings.DEFAULT.revisitByWeight();
    private @Nullable CandidateDistance<S, A> distance;

    private TreeSearch(Algorithm algorithm, Objective<S, A, O> objective) {
        this.algorithm = algorithm;
        this.objective = requireNonNull(objective, "objective");
    }

    /** The particle filter tree with double progressive widening. */
    public static <S, A, O> TreeSearch<S, A, O> pftDpw(Objective<S, A, O> objective) {
        return new TreeSearch<>(Algorithm.PFT_DPW, objective);
    }

    /** PFT-DPW that reuses subtrees of earlier steps. It needs a transition density. */
    public static <S, A, O> TreeSearch<S, A, O> irPft(Objective<S, A, O> objective) {
        return new TreeSearch<>(Algorithm.IR_PFT, objective);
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
        return new TreeSearch<>(
                Algorithm.IPFT,
                objective.informationGain() == 0 ? objective.withInformationGain(IPFT_INFORMATION_GAIN) : objective);
    }

    /** POMCPOW, which plans on the state reward alone. */
    public static <S, A, O> TreeSearch<S, A, O> pomcpow(Objective<S, A, O> objective) {
        return new TreeSearch<>(Algorithm.POMCPOW, objective);
    }

    /** The particles of each belief in the tree; by default 20. POMCPOW has none. */
    public TreeSearch<S, A, O> particles(int count) {
        if (algorithm == Algorithm.POMCPOW) {
            throw new IllegalStateException("POMCPOW has no number of particles");
        }
        particles = Require.between("particles", count, 1, Limits.PARTICLES);
        return this;
    }

    /** The most simulations for one decision, inherited ones included. */
    public TreeSearch<S, A, O> simulations(int count) {
        simulations = OptionalInt.of(Require.between("simulations", count, 1, Limits.SIMULATIONS));
        return this;
    }

    /** The most time for one decision. */
    public TreeSearch<S, A, O> timeLimit(Duration limit) {
        timeLimit = Optional.of(limit);
        return this;
    }

    /** The clock of {@link #timeLimit}, in nanoseconds; by default the system's. */
    public TreeSearch<S, A, O> clock(LongSupplier nanos) {
        nanoClock = requireNonNull(nanos, "clock");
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

    /** c in Q + c·√(ln N / n); by default 30. It should be of the size of the returns' spread. */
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

    /** By default {@link FinalChoice#BEST_VALUE}. */
    public TreeSearch<S, A, O> choose(FinalChoice rule) {
        choice = requireNonNull(rule, "rule");
        return this;
    }

    /** By default {@link LeafValue#ROLLOUT}. */
    public TreeSearch<S, A, O> leaf(LeafValue value) {
        leaf = requireNonNull(value, "leaf");
        return this;
    }

    /** Under {@link LeafValue#MEMORY}: a cell's width, as a share of a typical step's length; by default 0.5. */
    public TreeSearch<S, A, O> memoryResolution(double share) {
        memoryResolution = Require.positive("memoryResolution", share);
        return this;
    }

    /** Under {@link LeafValue#MEMORY}: the most cells kept; by default 20,000. */
    public TreeSearch<S, A, O> memoryCells(int cells) {
        memoryCells = Require.atLeast("memoryCells", cells, 1);
        return this;
    }

    /** Under {@link LeafValue#MEMORY}: whether it lasts through the episode, as by default, or is emptied at each step. */
    public TreeSearch<S, A, O> keepMemoryBetweenSteps(boolean keep) {
        keepMemory = keep;
        return this;
    }

    /** IR-PFT: n_min, the visits that a candidate must exceed; by default 10. */
    public TreeSearch<S, A, O> minVisits(int visits) {
        minVisits = Require.atLeast("minVisits", visits, 0);
        return reuseSetting();
    }

    /** IR-PFT: for how many steps a candidate waits to be grafted; by default 1. */
    public TreeSearch<S, A, O> poolSteps(int steps) {
        poolSteps = Require.atLeast("poolSteps", steps, 1);
        return reuseSetting();
    }

    /** IR-PFT: by default {@link Likelihood#ORDERED}. */
    public TreeSearch<S, A, O> likelihood(Likelihood kind) {
        likelihood = requireNonNull(kind, "likelihood");
        return reuseSetting();
    }

    /** IR-PFT: refuses a candidate whose likelihood from the root is less than this share of that from its source; by default 0. */
    public TreeSearch<S, A, O> minLikelihoodRatio(double ratio) {
        minLikelihoodRatio = Require.notNegative("minLikelihoodRatio", ratio);
        return reuseSetting();
    }

    /** IR-PFT: whether weights are divided by their sum, as by default. False gives the paper's equation. */
    public TreeSearch<S, A, O> normalise(boolean selfNormalise) {
        normalise = selfNormalise;
        return reuseSetting();
    }

    /** IR-PFT: whether an action's first child is never a graft, as by default. False gives the paper's Algorithm 3. */
    public TreeSearch<S, A, O> freshFirst(boolean fresh) {
        freshFirst = fresh;
        return reuseSetting();
    }

    /** IR-PFT: whether the root's children are revisited by their weight. By default they are revisited evenly, as in the paper. */
    public TreeSearch<S, A, O> revisitByWeight(boolean weighted) {
        revisitByWeight = weighted;
        return reuseSetting();
    }

    /** IR-PFT: f_D. By default it is between means, or by likelihood where states have no coordinates. */
    public TreeSearch<S, A, O> distance(CandidateDistance<S, A> function) {
        distance = requireNonNull(function, "distance");
        return reuseSetting();
    }

    private TreeSearch<S, A, O> reuseSetting() {
        if (algorithm != Algorithm.IR_PFT) {
            throw new IllegalStateException("only IR-PFT has settings of reuse");
        }
        return this;
    }

    /**
     * A new planner.
     *
     * @throws MissingCapabilityException if the problem lacks what the algorithm or its leaf value needs
     */
    public Planner<S, A> build() {
        BeliefModel<S, A, O> model = new BeliefModel<>(objective);
        boolean carriesOneState = algorithm == Algorithm.POMCPOW;
        boolean regenerates = algorithm == Algorithm.IPFT;
        TreeSettings<S, A> settings = new TreeSettings<>(
                new Budget(simulations, timeLimit, nanoClock),
                depth,
                horizon,
                new ActionSelection<>(
                        objective.problem().actions(),
                        exploration,
                        actionWidening.get().orElse(null),
                        carriesOneState || regenerates),
                observationWidening.get(),
                Leaves.create(
                        leaf,
                        model,
                        new RolloutMemory.Settings(memoryResolution, memoryCells, keepMemory),
                        carriesOneState),
                choice);
        if (carriesOneState) {
            return new Pomcpow<>(objective.problem(), settings);
        }
        Reuse<S, A, O> reuse = algorithm == Algorithm.IR_PFT
                ? new SubtreeReuse<>(
                        model,
                        settings.leaf(),
                        new SubtreeReuse.Settings(
                                minVisits,
                                poolSteps,
                                likelihood,
                                minLikelihoodRatio,
                                normalise,
                                freshFirst,
                                revisitByWeight),
                        distance)
                : new Reuse<>() {};
        return new BeliefSearch<>(model, settings, particles, reuse, regenerates);
    }
}
