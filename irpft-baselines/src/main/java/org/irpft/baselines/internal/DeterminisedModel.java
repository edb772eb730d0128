package org.irpft.baselines.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.ModelCalls;

/**
 * The problem with common random numbers: each scenario has one fixed random stream for each depth, which is replayed under every
 * action. Stepping the same scenarios again therefore gives the same result.
 */
public final class DeterminisedModel<S, A, O> {
    /** With more groups than this, a hash table finds an observation's group faster than a scan. */
    private static final int LONGEST_SCAN = 4;

    /** Stands for the observation of a single scenario, which is not drawn because it cannot split the group. */
    private static final String NOT_DRAWN = "anything";

    /** The sum of the rewards of a step, and the non-terminal scenarios, grouped by their observation. */
    public record Branches<S>(double rewards, List<Scenarios<S>> groups) {}

    /** A group that a rollout has yet to continue, and the discounting of its next reward. */
    private record Pending<S>(Scenarios<S> group, int depth, double discounting) {}

    /** The state of a single scenario as a belief. It is smaller than {@link Belief#certain}, and a rollout makes one each step. */
    private record Known<S>(S state) implements Belief<S> {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public S state(int index) {
            return state;
        }

        @Override
        public double weight(int index) {
            return 1;
        }
    }

    private final Pomdp<S, A, O> problem;
    private final ModelCalls<S, A, O> model;
    private final long seed;
    private final SearchClock clock;
    private final Runnable onTermination;
    private final ScenarioStream modelStream = new ScenarioStream();
    private final ScenarioStream groupStream = new ScenarioStream();
    private long moves;

    /**
     * Fixes the random streams.
     *
     * @param clock may end any step or rollout with {@link SearchClock.OutOfTime}
     * @param onTermination is run whenever a scenario reaches a terminal state
     */
    public DeterminisedModel(Pomdp<S, A, O> problem, long seed, SearchClock clock, Runnable onTermination) {
        this.problem = problem;
        this.seed = seed;
        this.clock = clock;
        this.onTermination = onTermination;
        model = new ModelCalls<>(problem);
    }

    /** Returns the number of states that have been moved. */
    public long moves() {
        return moves;
    }

    private UniformRandomProvider streamOf(int scenario, int depth) {
        return modelStream.restart(seed + ((long) scenario << 32) + depth);
    }

    /**
     * Returns the stream for what a group draws as a whole, such as a policy's action. It differs between groups, so that their
     * noise averages out, and it is valid until this method is called again.
     */
    public UniformRandomProvider streamOf(Scenarios<S> group, int depth) {
        return groupStream.restart(seed + ((long) (-1 - group.number(0)) << 32) + depth);
    }

    /**
     * Applies an action to each scenario of a group.
     *
     * @param alwaysObserve whether the observation is needed even if the group has a single scenario
     */
    public Branches<S> step(Scenarios<S> from, A action, int depth, boolean alwaysObserve) {
        int count = from.size();
        List<Scenarios<S>> groups = new ArrayList<>(Math.min(2, count));
        Map<Object, Scenarios<S>> hashed = count > LONGEST_SCAN ? new HashMap<>() : Map.of();
        double rewards = 0;
        moves += count;
        for (int i = 0; i < count; i++) {
            clock.countMove();
            UniformRandomProvider random = streamOf(from.number(i), depth);
            S next = model.nextState(from.state(i), action, random);
            rewards += model.reward(from.state(i), action, next);
            if (problem.isTerminal(next)) {
                onTermination.run();
            } else {
                Object seen = count == 1 && !alwaysObserve ? NOT_DRAWN : model.observe(action, next, random);
                groupOf(seen, groups, hashed, count - i).add(from.number(i), next, count);
            }
        }
        return new Branches<>(rewards, groups);
    }

    private Scenarios<S> groupOf(Object seen, List<Scenarios<S>> groups, Map<Object, Scenarios<S>> hashed, int left) {
        for (int i = 0; i < Math.min(LONGEST_SCAN, groups.size()); i++) {
            if (Objects.deepEquals(groups.get(i).observation, seen)) {
                return groups.get(i);
            }
        }
        Object key = groups.size() < LONGEST_SCAN ? null : ModelCalls.keyOf(seen);
        Scenarios<S> group = key == null ? null : hashed.get(key);
        if (group == null) {
            group = new Scenarios<>(seen, Math.min(2, left));
            groups.add(group);
            if (key != null) {
                hashed.put(key, group);
            }
        }
        return group;
    }

    /** Returns the mean return of a policy from one depth to another. The policy picks one action for each group of scenarios. */
    public double rollOut(Scenarios<S> start, Policy<S, A> policy, int depth, int end) {
        if (start.size() == 1) {
            return rollOutSingle(start, policy, depth, end);
        }
        Deque<Pending<S>> pending = new ArrayDeque<>();
        pending.push(new Pending<>(start, depth, 1));
        double sum = 0;
        while (!pending.isEmpty()) {
            Pending<S> at = pending.pop();
            if (at.group().size() == 1) {
                sum += at.discounting() * rollOutSingle(at.group(), policy, at.depth(), end);
            } else if (at.depth() < end) {
                A action = policy.action(at.group(), streamOf(at.group(), at.depth()));
                Branches<S> next = step(at.group(), action, at.depth(), false);
                sum += at.discounting() * next.rewards();
                for (Scenarios<S> group : next.groups()) {
                    pending.push(new Pending<>(group, at.depth() + 1, at.discounting() * problem.discount()));
                }
            }
        }
        return sum / start.size();
    }

    private double rollOutSingle(Scenarios<S> single, Policy<S, A> policy, int depth, int end) {
        S state = single.state(0);
        double sum = 0;
        double discounting = 1;
        for (int at = depth; at < end; at++) {
            clock.countMove();
            A action = policy.action(new Known<>(state), streamOf(single, at));
            S next = model.nextState(state, action, streamOf(single.number(0), at));
            sum += discounting * model.reward(state, action, next);
            discounting *= problem.discount();
            state = next;
            moves++;
            if (problem.isTerminal(state)) {
                onTermination.run();
                break;
            }
        }
        return sum;
    }
}
