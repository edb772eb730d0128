package org.irpft.core.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Health;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.SetUp;
import org.irpft.core.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * Beliefs for a planner that simulates single states, on a problem whose legal actions depend on what the agent does not know.
 *
 * <p>If such a planner asked the action space about the simulated true state, an action that is legal only when the agent is sure
 * of something would become legal whenever that thing is true. The planner instead asks about the belief of the simulated history,
 * which this class tracks with a small particle filter. The filter needs no observation density. It multiplies the cost of a step
 * by about {@link #PARTICLES}, so a planner uses it only if {@link #areNeededAt} says so. One instance serves one planner.
 *
 * @since 0.3.0
 */
public final class HistoryBeliefs<S, A, O> {
    /** The number of particles of a tracked belief. */
    public static final int PARTICLES = 100;

    /** Without a density, a particle's likelihood is estimated from this many observations drawn for it. */
    private static final int OBSERVATION_DRAWS = 8;

    private final Pomdp<S, A, O> problem;
    private final Simulator<S, A> simulator;
    private ActionRuleProbe.@Nullable Dependence dependence;

    /** Creates the tracker for a problem. */
    public HistoryBeliefs(Pomdp<S, A, O> problem) {
        this.problem = problem;
        simulator = new FilteringSimulator(Objective.of(problem));
    }

    /** Finds out, by random play, whether the legal actions depend on the hidden state. Call it from {@link org.irpft.api.Planner#prepare}. */
    public void prepare(SetUp setUp) {
        // The probe takes milliseconds, which is too short to report as a task.
        dependence();
    }

    private ActionRuleProbe.Dependence dependence() {
        if (dependence == null) {
            dependence = ActionRuleProbe.run(problem, this::after);
        }
        return dependence;
    }

    /**
     * Returns whether a search from this belief must track beliefs. That is so once the legal actions at some belief, here or in
     * random play, have been seen to differ from those at one of its states.
     */
    public boolean areNeededAt(Belief<S> root) {
        if (dependence() == ActionRuleProbe.Dependence.OBSERVED_PART && ActionRuleProbe.differsByState(problem, root)) {
            noteHiddenDependence();
        }
        return dependence == ActionRuleProbe.Dependence.HIDDEN_PART;
    }

    /** Records that two states with the same history had different legal actions. From now on beliefs are needed. */
    public void noteHiddenDependence() {
        dependence = ActionRuleProbe.Dependence.HIDDEN_PART;
    }

    /**
     * Returns the belief after an action and an observation, given that the episode continues.
     *
     * @param next the simulated state that gave the observation; it is the result if no particle explains the observation
     */
    public Belief<S> after(Belief<S> belief, A action, O observation, S next, UniformRandomProvider random) {
        List<S> moved = new ArrayList<>(PARTICLES);
        for (S state : Beliefs.draws(belief, PARTICLES, random)) {
            S particle = Model.nextState(problem, state, action, random);
            if (!problem.isTerminal(particle)) {
                moved.add(particle);
            }
        }
        return weigh(moved, action, observation, next, random);
    }

    private Belief<S> weigh(List<S> moved, A action, O observation, S source, UniformRandomProvider random) {
        double[] weights = new double[moved.size()];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = logLikelihood(action, moved.get(i), observation, random);
            largest = Math.max(largest, weights[i]);
        }
        if (largest == Double.NEGATIVE_INFINITY) {
            return Belief.certain(source);
        }
        List<S> kept = new ArrayList<>(weights.length);
        for (int i = 0; i < weights.length; i++) {
            double weight = Math.exp(weights[i] - largest);
            if (weight >= Double.MIN_NORMAL) {
                weights[kept.size()] = weight;
                kept.add(moved.get(i));
            }
        }
        return Belief.weighted(kept, Arrays.copyOf(weights, kept.size()));
    }

    private double logLikelihood(A action, S next, O observation, UniformRandomProvider random) {
        if (problem.hasObservationDensity()) {
            return Model.logLikelihood(problem, action, next, observation);
        }
        int matches = 0;
        for (int draw = 0; draw < OBSERVATION_DRAWS; draw++) {
            matches += Objects.deepEquals(Model.observe(problem, action, next, random), observation) ? 1 : 0;
        }
        return Math.log(matches);
    }

    /**
     * Returns the belief to show to the action space before the simulated states are moved. Simulated states that the tracked
     * belief lacks are added, with the weight of at most one particle in all. An action that is legal only if every particle allows
     * it is then never applied to a state that does not.
     */
    public static <S> Belief<S> including(Belief<S> tracked, Belief<S> simulated) {
        List<S> missing = new ArrayList<>(0);
        for (int i = 0; i < simulated.size(); i++) {
            if (!contains(tracked, simulated.state(i))) {
                missing.add(simulated.state(i));
            }
        }
        if (missing.isEmpty()) {
            return tracked;
        }
        List<S> states = new ArrayList<>(tracked.size() + missing.size());
        double[] weights = new double[tracked.size() + missing.size()];
        Arrays.fill(weights, 1.0 / PARTICLES / simulated.size());
        for (int i = 0; i < tracked.size(); i++) {
            states.add(tracked.state(i));
            weights[i] = tracked.weight(i);
        }
        states.addAll(missing);
        return Belief.weighted(states, weights);
    }

    private static <S> boolean contains(Belief<S> belief, S state) {
        for (int i = 0; i < belief.size(); i++) {
            if (Objects.deepEquals(belief.state(i), state)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a simulator for rollouts from tracked beliefs. It pays the mean state reward, and counts no belief updates. */
    public Simulator<S, A> simulator() {
        return simulator;
    }

    private final class FilteringSimulator implements Simulator<S, A> {
        private final Objective<S, A, O> objective;

        FilteringSimulator(Objective<S, A, O> objective) {
            this.objective = objective;
        }

        @Override
        public Outcome<S> step(Belief<S> belief, A action, UniformRandomProvider random) {
            List<S> moved = new ArrayList<>(PARTICLES);
            double rewards = 0;
            for (S state : Beliefs.draws(belief, PARTICLES, random)) {
                S next = Model.nextState(problem, state, action, random);
                rewards += Model.reward(problem, state, action, next);
                if (!problem.isTerminal(next)) {
                    moved.add(next);
                }
            }
            if (moved.isEmpty()) {
                return new Outcome<>(rewards / PARTICLES, 0, null);
            }
            S source = moved.get(random.nextInt(moved.size()));
            O observation = Model.observe(problem, action, source, random);
            return new Outcome<>(
                    rewards / PARTICLES,
                    (double) moved.size() / PARTICLES,
                    weigh(moved, action, observation, source, random));
        }

        @Override
        public Objective<S, A, ?> objective() {
            return objective;
        }

        @Override
        public boolean filters() {
            // A leaf must work with the planner's simulator of single states as well, so it is promised no more than
            // that.
            return false;
        }

        @Override
        public Belief<S> start(Belief<S> belief, int particles, UniformRandomProvider random) {
            return Belief.of(Beliefs.draws(Beliefs.live(belief, problem), PARTICLES, random));
        }

        @Override
        public double entropy(Belief<S> belief) {
            return 0;
        }

        @Override
        public long updates() {
            return 0;
        }

        @Override
        public Health takeHealth() {
            return Health.UNKNOWN;
        }
    }
}
