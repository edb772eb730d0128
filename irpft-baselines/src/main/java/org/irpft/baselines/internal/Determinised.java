package org.irpft.baselines.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.core.toolkit.ModelCalls;

/** The problem with one fixed random stream for each scenario and depth, which is replayed under every action. */
public final class Determinised<S, A, O> {
    /** With more groups, a hash is faster than a scan. */
    private static final int LONGEST_SCAN = 4;

    /** The sum of a step's rewards, and its live scenarios by what they observed. */
    public record Branches<S>(double rewards, List<Scenarios<S>> groups) {}

    private record Pending<S>(Scenarios<S> group, int depth, double scale) {}

    private final Pomdp<S, A, O> problem;
    private final ModelCalls<S, A, O> model;
    private final long seed;
    private long moves;

    public Determinised(Pomdp<S, A, O> problem, long seed) {
        this.problem = problem;
        this.seed = seed;
        model = new ModelCalls<>(problem);
    }

    /** The states that it has moved. */
    public long moves() {
        return moves;
    }

    private UniformRandomProvider stream(int scenario, int depth) {
        return new SplitMix64(seed + ((long) scenario << 32) + depth);
    }

    /** A policy's draws are fixed too, and differ from group to group so that their luck averages out. */
    private UniformRandomProvider policyStream(Scenarios<S> group, int depth) {
        return stream(-1 - group.number(0), depth);
    }

    public Branches<S> step(Scenarios<S> from, A action, int depth) {
        List<Scenarios<S>> groups = new ArrayList<>(2);
        Map<Object, Scenarios<S>> further = new HashMap<>();
        double rewards = 0;
        moves += from.size();
        for (int i = 0; i < from.size(); i++) {
            UniformRandomProvider random = stream(from.number(i), depth);
            S next = model.nextState(from.state(i), action, random);
            rewards += model.reward(from.state(i), action, next);
            if (!problem.isTerminal(next)) {
                // What a lone scenario observes splits nothing, so it is not drawn.
                Object seen = from.size() == 1 ? "anything" : model.observe(action, next, random);
                groupOf(seen, groups, further).add(from.number(i), next);
            }
        }
        return new Branches<>(rewards, groups);
    }

    private Scenarios<S> groupOf(Object seen, List<Scenarios<S>> groups, Map<Object, Scenarios<S>> further) {
        for (int i = 0; i < Math.min(LONGEST_SCAN, groups.size()); i++) {
            if (Objects.deepEquals(groups.get(i).observation, seen)) {
                return groups.get(i);
            }
        }
        Scenarios<S> group = new Scenarios<>(seen);
        Scenarios<S> known = groups.size() < LONGEST_SCAN ? null : further.putIfAbsent(ModelCalls.keyOf(seen), group);
        if (known == null) {
            groups.add(group);
        }
        return known == null ? group : known;
    }

    /** The mean return of a policy, which picks one action for all scenarios that have seen the same. */
    public double rollOut(Scenarios<S> start, Policy<S, A> policy, int depth, int end) {
        Deque<Pending<S>> pending = new ArrayDeque<>();
        pending.push(new Pending<>(start, depth, 1));
        double sum = 0;
        while (!pending.isEmpty()) {
            Pending<S> at = pending.pop();
            if (at.group().size() == 1) {
                sum += at.scale() * rollOutAlone(at.group(), policy, at.depth(), end);
            } else if (at.depth() < end) {
                Branches<S> next =
                        step(at.group(), policy.action(at.group(), policyStream(at.group(), at.depth())), at.depth());
                sum += at.scale() * next.rewards();
                next.groups()
                        .forEach(group ->
                                pending.push(new Pending<>(group, at.depth() + 1, at.scale() * problem.discount())));
            }
        }
        return sum / start.size();
    }

    private double rollOutAlone(Scenarios<S> lone, Policy<S, A> policy, int depth, int end) {
        S state = lone.state(0);
        double sum = 0;
        double scale = 1;
        for (int at = depth; at < end && !problem.isTerminal(state); at++) {
            A action = policy.action(Belief.certain(state), policyStream(lone, at));
            S next = model.nextState(state, action, stream(lone.number(0), at));
            sum += scale * model.reward(state, action, next);
            scale *= problem.discount();
            state = next;
            moves++;
        }
        return sum;
    }
}
