package org.irpft.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/** The view of {@link Hint#hide}. It returns the problem's own capability objects, whose classes select the fast paths. */
class WithoutHints<S, A, O> implements Pomdp<S, A, O> {
    /** The view of a problem with Gaussian motion. */
    static final class WithMotion<S, A, O> extends WithoutHints<S, A, O> implements GaussianPomdp<S, A, O> {
        private final GaussianPomdp<S, A, O> gaussian;

        WithMotion(GaussianPomdp<S, A, O> problem, Set<Hint> hidden) {
            super(problem, hidden);
            gaussian = problem;
        }

        @Override
        public GaussianMotion<S, A> motion() {
            return gaussian.motion();
        }
    }

    private record WithoutFirst<S, A>(ActionSpace<S, A> space) implements ActionSpace<S, A> {
        @Override
        public A sample(Belief<S> belief, UniformRandomProvider random) {
            return space.sample(belief, random);
        }

        @Override
        public Optional<List<A>> list(Belief<S> belief) {
            return space.list(belief);
        }

        @Override
        public boolean allows(Belief<S> belief, A action) {
            return space.allows(belief, action);
        }
    }

    private final Pomdp<S, A, O> problem;
    private final Set<Hint> hidden;

    WithoutHints(Pomdp<S, A, O> problem, Set<Hint> hidden) {
        this.problem = problem;
        this.hidden = EnumSet.copyOf(hidden);
    }

    @Override
    public S initialState(UniformRandomProvider random) {
        return problem.initialState(random);
    }

    @Override
    public S nextState(S state, A action, UniformRandomProvider random) {
        return problem.nextState(state, action, random);
    }

    @Override
    public O observe(A action, S next, UniformRandomProvider random) {
        return problem.observe(action, next, random);
    }

    @Override
    public double logObservationDensity(A action, S next, O observation) {
        return problem.logObservationDensity(action, next, observation);
    }

    @Override
    public double reward(S state, A action, S next) {
        return problem.reward(state, action, next);
    }

    @Override
    public ActionSpace<S, A> actions() {
        ActionSpace<S, A> space = problem.actions();
        // A list of actions has no first action, and value iteration recognises it by its class.
        return hidden.contains(Hint.FIRST_ACTION) && !(space instanceof FiniteActions)
                ? new WithoutFirst<>(space)
                : space;
    }

    @Override
    public double discount() {
        return problem.discount();
    }

    @Override
    public boolean isTerminal(S state) {
        return problem.isTerminal(state);
    }

    @Override
    public Optional<TransitionDensity<S, A>> transitionDensity() {
        return problem.transitionDensity();
    }

    @Override
    public Optional<Coordinates<S>> coordinates() {
        return problem.coordinates();
    }

    @Override
    public Optional<Policy<S, A>> rolloutPolicy() {
        return hidden.contains(Hint.ROLLOUT_POLICY) ? Optional.empty() : problem.rolloutPolicy();
    }

    @Override
    public boolean hasObservationDensity() {
        return problem.hasObservationDensity();
    }

    @Override
    public Optional<ValueBounds<S>> valueBounds() {
        return hidden.contains(Hint.VALUE_BOUNDS) ? Optional.empty() : problem.valueBounds();
    }

    @Override
    public Pomdp<S, A, O> forEpisode(UniformRandomProvider random) {
        Pomdp<S, A, O> drawn = problem.forEpisode(random);
        return drawn.equals(problem) ? this : Hint.hide(drawn, hidden);
    }

    @Override
    public Optional<TabularModel<S, A, O>> tabularModel() {
        return hidden.contains(Hint.TABULAR_MODEL) ? Optional.empty() : problem.tabularModel();
    }

    @Override
    public Optional<GaussianModel<S, A, O>> gaussianModel() {
        return problem.gaussianModel();
    }

    @Override
    public Optional<ActionGeometry<S, A>> actionGeometry() {
        return problem.actionGeometry();
    }

    @Override
    public Optional<StateValues<S, A>> stateValues() {
        return hidden.contains(Hint.STATE_VALUES) ? Optional.empty() : problem.stateValues();
    }

    @Override
    public Optional<BeliefReward<S, A>> beliefReward() {
        return problem.beliefReward();
    }

    @Override
    public Optional<ObservationReward<S, A, O>> observationReward() {
        return problem.observationReward();
    }

    @Override
    public Optional<Recovery<S, A, O>> recovery() {
        return problem.recovery();
    }

    @Override
    public Optional<Rejuvenation<S>> rejuvenation() {
        return problem.rejuvenation();
    }

    @Override
    public List<Metric<S, A, O>> metrics() {
        return problem.metrics();
    }

    @Override
    public List<Landmark> landmarks() {
        return problem.landmarks();
    }
}
