package org.irpft.experiments.internal.episode;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Decision;
import org.irpft.api.Metric;
import org.irpft.api.MetricInfo;
import org.irpft.api.ModelException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.api.spi.MetricProvider;
import org.irpft.api.spi.Part;
import org.irpft.core.Agent;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.io.RunException;
import org.irpft.experiments.internal.study.Component;
import org.irpft.experiments.internal.study.Variant;

/**
 * Plays the episodes of one variant. Threads may share it.
 *
 * @param objective the agent's model, with the reward by which the agent is scored
 * @param world the true world
 * @param planners makes a new planner for each episode
 */
public record Player<S, A, O>(
        Variant variant, Objective<S, A, O> objective, Pomdp<S, A, O> world, Supplier<Planner<S, A>> planners) {
    private static final int WORLD_STREAM = 0;
    private static final int AGENT_STREAM = 1;
    private static final int PROBLEM_STREAM = 3;
    private static final int FIRST_OBSERVATION_STREAM = 4;

    /** No recorded episode has this number, so the dry decision has random streams of its own. */
    private static final int DRY_EPISODE = Integer.MIN_VALUE;

    public Planner<S, A> newPlanner() {
        return planners.get();
    }

    /** Returns a player that prepares each new planner with this set-up. */
    Player<S, A, O> preparedBy(SetUp setUp) {
        return new Player<>(variant, objective, world, () -> {
            Planner<S, A> planner = planners.get();
            planner.prepare(setUp);
            return planner;
        });
    }

    /** Returns whether the agent's model is drawn anew for each episode. */
    public boolean drawsProblems() {
        return !drawn(objective.problem(), 0).equals(objective.problem());
    }

    private Pomdp<S, A, O> drawn(Pomdp<S, A, O> problem, int episode) {
        return problem.forEpisode(Streams.of(variant.seed(), episode, PROBLEM_STREAM));
    }

    /**
     * Lets a new planner, which is then discarded, make one decision with a deadline that has passed. Whatever the problem or
     * a plugin computes on first use is thus computed before a timed decision needs it.
     */
    void decideDry() {
        Planner<S, A> planner = newPlanner();
        try {
            agent(planner, DRY_EPISODE).plan(Duration.ZERO);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError ignored) {
            // If a real decision fails too, its episode records the failure.
        }
    }

    /** Returns this player, or a player for the problem and the world that this episode draws. */
    public Player<S, A, O> forEpisode(int episode) {
        Pomdp<S, A, O> problem = drawn(objective.problem(), episode);
        Pomdp<S, A, O> truth = variant.hasOwnWorld() ? drawn(world, episode) : problem;
        if (!problem.equals(objective.problem())) {
            return Wiring.wire(variant, problem, truth).preparedBy(SetUp.silent());
        }
        return truth.equals(world) ? this : new Player<>(variant, objective, truth, planners);
    }

    /** Plays an episode. Its random draws depend only on the variant's seed and the episode's number. */
    public Played play(int episode, Watcher<S, A, O> watcher) {
        EpisodeTotals<S, A> totals = new EpisodeTotals<>();
        try {
            long start = System.nanoTime();
            Player<S, A, O> player = forEpisode(episode);
            boolean ownProblem = !player.objective.problem().equals(objective.problem());
            if (ownProblem) {
                player.decideDry();
            }
            totals.watch(player.newPlanner());
            double setUpSeconds = ownProblem ? (System.nanoTime() - start) / 1e9 : 0;
            EpisodeMeters<S, A, O> meters = metersOf(player);
            Row.Outcome outcome = player.run(episode, totals, meters, watcher);
            Row row = totals.row(episode, outcome, meters.values());
            return new Played(row, null, setUpSeconds, totals.decisionNanos(), List.copyOf(totals.warnings()));
        } catch (RunException diskFailure) {
            throw diskFailure;
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
            return Played.failed(totals.row(episode, Row.Outcome.FAILED, Map.of()), failure);
        }
    }

    /** Returns the variant's metrics: those that its problem declares, and then those that its study names. */
    public List<MetricInfo> metrics() {
        return newMetrics().stream().map(Metric::info).toList();
    }

    /** The world's metrics are used, because they judge the true states. */
    List<Metric<S, A, O>> newMetrics() {
        List<Metric<S, A, O>> metrics = new ArrayList<>(world.metrics());
        for (Part<MetricProvider<?>> part : variant.protocol().metrics()) {
            metrics.add(new Component<>(
                            part.provider(),
                            part.parameters(),
                            variant.problem().origin(),
                            "metrics")
                    .blame(() -> part.<Metric<S, A, O>>create(Metric.class, objective)));
        }
        return metrics;
    }

    private EpisodeMeters<S, A, O> metersOf(Player<S, A, O> ofEpisode) {
        List<MetricInfo> declared = world.metrics().stream().map(Metric::info).toList();
        if (!ofEpisode.world.metrics().stream().map(Metric::info).toList().equals(declared)) {
            throw new ModelException(
                    "forEpisode returned a problem with other metrics; like the problem that draws it, it must declare "
                            + declared.stream().map(MetricInfo::name).toList());
        }
        return new EpisodeMeters<>(ofEpisode.newMetrics());
    }

    /** Returns the agent of an episode. */
    public Agent<S, A, O> agent(Planner<S, A> planner, int episode) {
        return Agent.builder(objective, planner)
                .particles(variant.filter().particles())
                .onDepletion(variant.filter().onDepletion())
                .rejuvenate(variant.filter().rejuvenate())
                .seed(Streams.derive(variant.seed(), episode, AGENT_STREAM))
                .build();
    }

    /** A state is drawn even if the start is fixed, so that the world's later noise stays as it is without the key. */
    S start(UniformRandomProvider random) {
        S drawn = Model.initialState(world, random);
        return variant.protocol()
                .start()
                .map(written -> TrueStart.fix(written, drawn, world, objective.problem()))
                .orElse(drawn);
    }

    /** Returns the action whose sensor gives an observation before the first action, if the study asks for that. */
    Optional<A> sensingAction() {
        return variant.protocol()
                .observeFirst()
                .map(written -> FirstObservation.sensingAction(written, objective.problem()));
    }

    private Row.Outcome run(
            int episode, EpisodeTotals<S, A> totals, EpisodeMeters<S, A, O> meters, Watcher<S, A, O> watcher) {
        UniformRandomProvider random = Streams.of(variant.seed(), episode, WORLD_STREAM);
        S state = start(random);
        if (world.isTerminal(state)) {
            return Row.Outcome.TERMINAL;
        }
        Agent<S, A, O> agent = agent(totals, episode);
        totals.watch(agent);
        Optional<A> sensing = sensingAction();
        if (sensing.isPresent()) {
            UniformRandomProvider noise = Streams.of(variant.seed(), episode, FIRST_OBSERVATION_STREAM);
            agent.observeFirst(sensing.get(), Model.observe(world, sensing.get(), state, noise));
        }
        boolean ownWorld = variant.hasOwnWorld();
        for (int step = 0; step < variant.steps() && watcher.goesOn(); step++) {
            double secondsBefore = totals.seconds();
            Decision<A> decision = watcher.timeLimit().map(agent::plan).orElseGet(agent::plan);
            A action = decision.action();
            Belief<S> prior = agent.belief();
            watcher.planned(state, prior, decision, totals.planner());
            if (ownWorld) {
                WorldActions.require(world, prior, action);
            }
            S next = Model.nextState(world, state, action, random);
            O observation = Model.observe(world, action, next, random);
            double stateReward = Model.paidReward(world, state, action, next, observation);
            boolean ended = world.isTerminal(next);
            double beliefReward = ended ? agent.end(action, observation) : agent.update(action, observation);
            double discounting = Math.pow(world.discount(), step);
            totals.step(beliefReward, discounting * stateReward, agent.depletions());
            meters.add(new EpisodeMeters.Step<>(
                    step,
                    state,
                    action,
                    next,
                    observation,
                    ended,
                    stateReward,
                    beliefReward,
                    discounting,
                    prior,
                    agent.belief()));
            watcher.moved(new Transition<>(
                    next,
                    observation,
                    beliefReward,
                    stateReward,
                    ended ? Optional.empty() : Optional.of(agent.belief()),
                    agent::entropy,
                    agent.effectiveParticles(),
                    totals.seconds() - secondsBefore));
            if (ended) {
                return Row.Outcome.TERMINAL;
            }
            state = next;
        }
        return Row.Outcome.STEP_LIMIT;
    }
}
