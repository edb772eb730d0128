package org.irpft.core.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdate;
import org.irpft.api.Pomdp;
import org.irpft.api.TransitionDensity;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.kernel.Arithmetic;
import org.jspecify.annotations.Nullable;

/**
 * One step of a particle filter, as working memory for one thread. Call {@link #propagate} or {@link #adopt}, then
 * {@link #weigh}; it is then a {@link BeliefUpdate}, and {@link #survivors} gives the next belief.
 */
@SuppressWarnings("NullAway.Init") // A step's fields are set by propagate or adopt.
public final class FilterStep<S, A, O> implements BeliefUpdate<S, A> {
    private static final int REDRAWS_PER_PARTICLE = 200;

    private final Pomdp<S, A, O> problem;
    private final Mover<S, A> mover;
    private final ExactMover<S, A> exactMover;
    private final Arithmetic arithmetic = Arithmetic.best();
    private final Resampler<S> resampler = new Resampler<>();
    private final Belief<S> posterior = new Posterior();

    private Particles<S> prior;
    private A action;
    private Object[] moved;
    private int[] parents = new int[0];
    private boolean parentsKnown;
    /** Whether each moved state stands for all the copies in an entry of the prior. */
    private boolean merged;

    private double[] logLikelihoods = new double[0];
    /** The likelihoods over the largest of them. */
    private double[] weights = new double[0];

    private double bestLogLikelihood;
    private double totalWeight;
    private double inverseTotal;
    private double offset;
    private int terminals;
    private double liveWeight;
    private double effectiveParticles;
    private boolean hasZeroWeight;
    private @Nullable Particles<S> resampled;

    public FilterStep(Pomdp<S, A, O> problem) {
        this.problem = problem;
        mover = Mover.of(problem);
        exactMover = new ExactMover<>(problem);
    }

    /** Moves the particles: each from the one of its index, or for the mixture each from a parent that it draws. */
    public void propagate(Particles<S> from, A by, Likelihood order, UniformRandomProvider random) {
        begin(from, by, new Object[from.count()], false);
        if (order == Likelihood.MIXTURE) {
            for (int i = 0; i < moved.length; i++) {
                parents[i] = from.sampleEntry(random);
            }
        }
        mover.move(from, parents, by, random, moved);
    }

    /**
     * Moves each entry only once if the transition is deterministic, and returns whether it did so. The step's beliefs
     * then have one entry for all copies of a state, which an entropy estimator would mistake for a single particle.
     */
    boolean propagateExactly(Particles<S> from, A by) {
        Object[] states = exactMover.move(from, by);
        if (states != null) {
            begin(from, by, states, true);
        }
        return states != null;
    }

    /**
     * Uses particles that were propagated elsewhere as if they had come from this belief, which must have as many
     * particles.
     */
    public void adopt(Particles<S> from, A by, Likelihood order, List<S> propagated) {
        begin(from, by, propagated.toArray(), false);
        parentsKnown = order == Likelihood.ORDERED;
    }

    private void begin(Particles<S> from, A by, Object[] states, boolean byEntry) {
        merged = byEntry;
        prior = from;
        action = by;
        moved = states;
        parentsKnown = true;
        if (parents.length < states.length) {
            parents = new int[states.length];
            logLikelihoods = new double[Arithmetic.padded(states.length)];
            weights = new double[logLikelihoods.length];
        }
        if (!merged) {
            from.listEntries(parents);
        }
    }

    /**
     * Replaces the first propagated particle of an entry by a state that was drawn from that entry, and returns the
     * particle's index.
     */
    public int replace(int entry, S next) {
        int particle = entry == 0 ? 0 : prior.ends[entry - 1];
        moved[particle] = next;
        return particle;
    }

    /** Weights the particles by an observation that was drawn from the particle with this index. */
    public void weighByOwn(int source, O observation, UniformRandomProvider random) {
        if (!weigh(observation, random.nextDouble())) {
            // The density denies its own sample, perhaps by rounding at an edge. The search must go on.
            logLikelihoods[source] = 0;
            normalise(0);
        }
    }

    /** Draws an observation from one of the propagated particles, and weighs them all by it. */
    public O weighByDrawnObservation(UniformRandomProvider random) {
        int source = merged ? prior.sampleEntry(random) : random.nextInt(moved.length);
        O observation = Model.observe(problem, action, moved(source), random);
        weighByOwn(source, observation, random);
        return observation;
    }

    /**
     * Weighs the particles.
     *
     * @param resamplingOffset uniform on [0, 1)
     * @return false, with no weights set, if the observation is impossible for every particle
     */
    public boolean weigh(O observation, double resamplingOffset) {
        offset = Resampler.offset(resamplingOffset);
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < moved.length; i++) {
            double latest = Model.logLikelihood(problem, action, moved(i), observation);
            logLikelihoods[i] = latest;
            best = latest > best ? latest : best;
        }
        if (best == Double.NEGATIVE_INFINITY) {
            return false;
        }
        normalise(best);
        return true;
    }

    /**
     * Weighs by the density, or for a problem without one by rejection: a particle counts if it draws the observation itself.
     *
     * @param redraw whether a rejected particle is moved again from a new parent, which only one that was propagated can be
     */
    public boolean weigh(O observation, boolean redraw, UniformRandomProvider random) {
        if (problem.hasObservationDensity()) {
            return weigh(observation, random.nextDouble());
        }
        offset = Resampler.offset(random.nextDouble());
        long spare = redraw ? (long) REDRAWS_PER_PARTICLE * moved.length : 0;
        boolean explained = false;
        for (int i = 0; i < moved.length; i++) {
            boolean accepted = draws(i, observation, random);
            for (; !accepted && spare > 0; spare--) {
                parents[i] = prior.sampleEntry(random);
                moved[i] = Model.nextState(problem, prior.state(parents[i]), action, random);
                accepted = draws(i, observation, random);
            }
            logLikelihoods[i] = accepted ? 0 : Double.NEGATIVE_INFINITY;
            explained |= accepted;
        }
        if (explained) {
            normalise(0);
        }
        return explained;
    }

    private boolean draws(int particle, O observation, UniformRandomProvider random) {
        return Objects.deepEquals(Model.observe(problem, action, moved(particle), random), observation);
    }

    /** Gives all particles the same weight, as an observation without information would. */
    public void ignoreObservation() {
        Arrays.fill(logLikelihoods, 0);
        normalise(0);
    }

    private void normalise(double best) {
        bestLogLikelihood = best;
        arithmetic.exp(logLikelihoods, best, moved.length, weights);
        double total = 0;
        double live = 0;
        double squares = 0;
        int ended = 0;
        double least = 1;
        for (int i = 0; i < moved.length; i++) {
            double each = weights[i];
            least = each < least ? each : least;
            if (merged) {
                weights[i] *= prior.copies(i);
            }
            total += weights[i];
            squares += each * weights[i];
            if (problem.isTerminal(moved(i))) {
                ended++;
            } else {
                live += weights[i];
            }
        }
        totalWeight = total;
        inverseTotal = 1 / total;
        liveWeight = live;
        hasZeroWeight = least * inverseTotal == 0;
        effectiveParticles = total * total / squares;
        terminals = ended;
        resampled = null;
    }

    /** 1 / Σw² of the posterior. */
    public double effectiveParticles() {
        return effectiveParticles;
    }

    /** Returns whether the observation left a particle with no weight. */
    boolean hasZeroWeight() {
        return hasZeroWeight;
    }

    /** Returns the posterior probability of the non-terminal states. */
    public double survival() {
        return liveWeight / totalWeight;
    }

    /**
     * Returns the resampled posterior given that the episode goes on, or null if no non-terminal particle has a log
     * likelihood above the bound.
     */
    public @Nullable Particles<S> survivors(double bound) {
        if (terminals == 0) {
            return bestLogLikelihood > bound ? resampled() : null;
        }
        double[] live = new double[weights.length];
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < moved.length; i++) {
            live[i] = problem.isTerminal(moved(i)) ? Double.NEGATIVE_INFINITY : logLikelihoods[i];
            best = Math.max(best, live[i]);
        }
        if (best <= bound) {
            return null;
        }
        arithmetic.exp(live, best, moved.length, live);
        for (int i = 0; merged && i < moved.length; i++) {
            live[i] *= prior.copies(i);
        }
        return resampler.load(moved, live).draw(prior.count(), offset);
    }

    /** The propagated particles, in order. Later steps leave the list as it is. */
    @SuppressWarnings("unchecked")
    public List<S> movedStates() {
        return merged ? new Particles<S>(moved, prior.ends, 0).toList() : (List<S>) Arrays.asList(moved);
    }

    @SuppressWarnings("unchecked")
    private S moved(int index) {
        return (S) moved[index];
    }

    @Override
    public Particles<S> prior() {
        return prior;
    }

    @Override
    public A action() {
        return action;
    }

    @Override
    public Belief<S> propagated() {
        return Particles.of(movedStates());
    }

    @Override
    public Belief<S> posterior() {
        return posterior;
    }

    @Override
    public Particles<S> resampled() {
        if (resampled == null) {
            resampled = resampler.load(moved, weights).draw(prior.count(), offset);
        }
        return resampled;
    }

    @Override
    public double logLikelihood(int index) {
        return logLikelihoods[Objects.checkIndex(index, moved.length)];
    }

    @Override
    public double logEvidence() {
        return bestLogLikelihood + Math.log(totalWeight / prior.count());
    }

    @Override
    public double expectedStateReward() {
        if (!parentsKnown) {
            return posterior.expectation(this::rewardOverParents);
        }
        double sum = 0;
        for (int i = 0; i < moved.length; i++) {
            sum += weights[i] * Model.reward(problem, prior.state(merged ? i : parents[i]), action, moved(i));
        }
        return sum * inverseTotal;
    }

    /** The reward of an arrival, averaged over the parents by how likely each is to have led there. */
    private double rewardOverParents(S arrival) {
        TransitionDensity<S, A> density = problem.transitionDensity().orElseThrow();
        double[] logChances = new double[prior.size()];
        Arrays.setAll(
                logChances,
                j -> Math.log(prior.weight(j)) + Model.logTransition(density, prior.state(j), action, arrival));
        double largest = Arrays.stream(logChances).max().orElseThrow();
        double total = 0;
        double sum = 0;
        for (int j = 0; j < logChances.length; j++) {
            double chance = Math.exp(logChances[j] - largest);
            if (chance > 0) {
                total += chance;
                sum += chance * Model.reward(problem, prior.state(j), action, arrival);
            }
        }
        return sum / total;
    }

    private final class Posterior implements Belief<S> {
        @Override
        public int size() {
            return moved.length;
        }

        @Override
        public S state(int index) {
            return moved(index);
        }

        @Override
        public double weight(int index) {
            return weights[Objects.checkIndex(index, moved.length)] * inverseTotal;
        }
    }
}
