package org.irpft.experiments.internal.episode;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.core.Agent;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.study.Variant;

/** Plays the episodes of one variant. Threads may share it. */
public record Player<S, A, O>(
        Variant variant, Objective<S, A, O> objective, Pomdp<S, A, O> world, Supplier<Planner<S, A>> planners) {
    private static final int PROBLEM = 3;
    private static final int WORLD = 0;
    private static final int AGENT = 1;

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
    boolean drawsProblems() {
        Pomdp<S, A, O> problem = objective.problem();
        return !problem.forEpisode(Streams.of(variant.seed(), 0, PROBLEM)).equals(problem);
    }

    /**
     * Lets a planner that is then discarded make one decision, with a deadline that has passed. Whatever the problem or a
     * plugin computes on first use is thus computed before a timed decision needs it.
     */
    void decideDry() {
        try {
            agent(newPlanner(), DRY_EPISODE).plan(Duration.ZERO);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError ignored) {
            // If a real decision fails too, its episode records the failure.
        }
    }

    /** This player, or one for the problem that this episode draws. */
    public Player<S, A, O> forEpisode(int episode) {
        Pomdp<S, A, O> drawn = objective.problem().forEpisode(Streams.of(variant.seed(), episode, PROBLEM));
        Pomdp<S, A, O> truth =
                variant.hasOwnWorld() ? world.forEpisode(Streams.of(variant.seed(), episode, PROBLEM)) : drawn;
        return drawn.equals(objective.problem()) && truth.equals(world) ? this : Wiring.wire(variant, drawn, truth);
    }

    /** Plays an episode, whose draws depend on the variant's seed and the episode's number alone. */
    public Played play(int episode, Watcher<S, A, O> watcher) {
        EpisodeTotals<S, A> tally = new EpisodeTotals<>();
        try {
            Player<S, A, O> player = forEpisode(episode);
            tally.watch(player.newPlanner());
            return new Played(tally.row(episode, player.run(episode, tally, watcher)), null);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
            return new Played(tally.row(episode, Row.Outcome.FAILED), Played.describe(failure));
        }
    }

    /** The agent of an episode. */
    public Agent<S, A, O> agent(Planner<S, A> planner, int episode) {
        return Agent.builder(objective, planner)
                .particles(variant.filter().particles())
                .onDepletion(variant.filter().onDepletion())
                .rejuvenate(variant.filter().rejuvenate())
                .seed(Streams.derive(variant.seed(), episode, AGENT))
                .build();
    }

    private Row.Outcome run(int episode, EpisodeTotals<S, A> tally, Watcher<S, A, O> watcher) {
        UniformRandomProvider random = Streams.of(variant.seed(), episode, WORLD);
        S state = Model.initialState(world, random);
        if (world.isTerminal(state)) {
            return Row.Outcome.TERMINAL;
        }
        Agent<S, A, O> agent = agent(tally, episode);
        tally.watch(agent);
        for (int step = 0; step < variant.steps() && watcher.goesOn(); step++) {
            double secondsBefore = tally.seconds();
            Decision<A> decision = watcher.timeLimit().map(agent::plan).orElseGet(agent::plan);
            A action = decision.action();
            watcher.planned(state, agent.belief(), decision, tally.planner());
            S next = Model.nextState(world, state, action, random);
            O observation = Model.observe(world, action, next, random);
            double stateReward = Model.reward(world, state, action, next);
            boolean ended = world.isTerminal(next);
            double beliefReward = ended ? agent.end(action, observation) : agent.update(action, observation);
            tally.step(beliefReward, Math.pow(world.discount(), step) * stateReward, agent.depletions());
            watcher.moved(new Transition<>(
                    next,
                    observation,
                    beliefReward,
                    stateReward,
                    ended ? Optional.empty() : Optional.of(agent.belief()),
                    agent::entropy,
                    agent.effectiveParticles(),
                    tally.seconds() - secondsBefore));
            if (ended) {
                return Row.Outcome.TERMINAL;
            }
            state = next;
        }
        return Row.Outcome.STEP_LIMIT;
    }
}
