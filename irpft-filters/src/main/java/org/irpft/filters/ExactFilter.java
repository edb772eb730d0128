package org.irpft.filters;

import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Correction;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.api.spi.FilterProvider;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.ModelCalls;

/**
 * The exact Bayes filter of a problem with a {@link TabularModel}: b′(s′) ∝ Z(o | a, s′) Σₛ T(s′ | s, a) b(s). Beliefs are
 * sparse, so an update costs time in proportion to the transitions that leave the belief's support.
 *
 * @since 0.3.0
 */
public final class ExactFilter<S, A, O> implements BeliefUpdater<S, A, O> {
    /** The filter {@code exact}. */
    public static final class Provider extends FilterProvider<org.irpft.api.spi.Provider.NoParameters> {
        /** Creates the provider. {@link ServiceLoader} calls this constructor. */
        public Provider() {
            super("exact", "the exact Bayes filter; needs a tabular model", new NoParameters());
        }

        @Override
        public <S, A, O> BeliefUpdater<S, A, O> create(NoParameters parameters, Objective<S, A, O> objective) {
            return new ExactFilter<>(objective.problem());
        }
    }

    private final Pomdp<S, A, O> problem;
    private final TabularModel<S, A, O> model;
    private final ModelCalls<S, A, O> calls;
    private final TransitionRows<S, A> rows;
    private final SparseSum<S> sum;

    /**
     * Creates a filter for one thread.
     *
     * @throws MissingCapabilityException if the problem has no tabular model, or no probabilities of its observations
     */
    public ExactFilter(Pomdp<S, A, O> problem) {
        this.problem = problem;
        model = problem.tabularModel()
                .orElseThrow(() -> new MissingCapabilityException(
                        "the filter exact", "a tabular model", "implement Pomdp.tabularModel() with TabularModel.of"));
        if (model.observations().isEmpty()) {
            Capabilities.requireObservationDensity(problem, "the filter exact");
        }
        calls = new ModelCalls<>(problem);
        rows = new TransitionRows<>(problem, model);
        sum = new SparseSum<>(model);
    }

    @Override
    public Belief<S> initialBelief(int particles, UniformRandomProvider random) {
        SparseDistribution start = model.initialBelief();
        for (int entry = 0; entry < start.size(); entry++) {
            sum.add(start.index(entry), start.probability(entry), 0);
        }
        return sum.take();
    }

    @Override
    public Belief<S> convert(Belief<S> belief, int particles, UniformRandomProvider random) {
        return indexed(belief);
    }

    private ExactBelief<S> indexed(Belief<S> belief) {
        if (belief instanceof ExactBelief<S> exact) {
            return exact;
        }
        if (belief.isContinuous()) {
            throw new IllegalArgumentException("the filter exact cannot represent a continuous belief");
        }
        for (int entry = 0; entry < belief.size(); entry++) {
            if (belief.weight(entry) > 0) {
                sum.add(model.indexOf(belief.state(entry)), belief.weight(entry), 0);
            }
        }
        return sum.take();
    }

    @Override
    public Belief<S> predict(Belief<S> belief, A action, UniformRandomProvider random) {
        ExactBelief<S> prior = indexed(belief);
        int actionIndex = rows.indexOf(action);
        for (int entry = 0; entry < prior.size(); entry++) {
            TransitionRows.Row row = rows.row(prior.index(entry), actionIndex);
            for (int k = 0; k < row.next().size(); k++) {
                sum.add(row.next().index(k), prior.weight(entry) * row.next().probability(k), row.reward(k));
            }
        }
        return sum.take();
    }

    @Override
    public Optional<Correction<S>> correct(Belief<S> belief, A action, O observation, UniformRandomProvider random) {
        ExactBelief<S> predicted = indexed(belief);
        double[] weights = logLikelihoods(predicted, action, observation);
        double largest = Double.NEGATIVE_INFINITY;
        for (double logLikelihood : weights) {
            largest = Math.max(largest, logLikelihood);
        }
        if (largest == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        double total = 0;
        double reward = 0;
        for (int entry = 0; entry < weights.length; entry++) {
            weights[entry] = predicted.weight(entry) * Math.exp(weights[entry] - largest);
            total += weights[entry];
            reward += weights[entry] * predicted.arrivalReward(entry);
        }
        return Optional.of(Correction.<S>of(predicted.reweighted(weights, total), largest + Math.log(total))
                .withStateReward(reward / total));
    }

    /** The density is preferred to the table, because an observation may also carry the visible part of the state. */
    private double[] logLikelihoods(ExactBelief<S> predicted, A action, O observation) {
        double[] logs = new double[predicted.size()];
        if (problem.hasObservationDensity()) {
            Arrays.setAll(logs, entry -> calls.logLikelihood(action, predicted.state(entry), observation));
        } else {
            TabularModel.Observations<O> table = model.observations().orElseThrow();
            int actionIndex = rows.indexOf(action);
            int seen = table.indexOf(observation);
            Arrays.setAll(
                    logs,
                    entry -> Math.log(table.probabilities(actionIndex, predicted.index(entry))
                            .probabilityOf(seen)));
        }
        return logs;
    }
}
